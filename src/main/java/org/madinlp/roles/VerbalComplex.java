package org.madinlp.roles;

import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Modality;

/**
 * A predicate with the auxiliaries and modal words that follow it: 읽지 않을 수 없다.
 *
 * @param last its last word
 * @param ending that word's last ending with any case particle, as the tables spell it
 * @param isVerb false for an adjective or the copula
 */
record VerbalComplex(
    boolean isVerb, int last, String ending, boolean negated, @Nullable Modality modality) {}
