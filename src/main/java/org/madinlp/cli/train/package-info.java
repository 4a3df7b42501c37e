/**
 * {@code madi train}, with a subcommand for each kind of model. Start at {@link
 * org.madinlp.cli.train.TrainCommand}.
 */
@Internal
@NullMarked
package org.madinlp.cli.train;

import org.jspecify.annotations.NullMarked;
import org.madinlp.text.Internal;
