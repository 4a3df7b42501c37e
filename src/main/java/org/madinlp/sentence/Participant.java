package org.madinlp.sentence;

/**
 * One who or what takes part in an {@link Event}: an {@link Argument} with its whole phrase.
 *
 * @param word the token that heads it, counted from 1 as in {@link DependencyTree}
 * @param role its case
 * @param marking how the text shows it, and so whether the case was read or resolved
 * @param begin where its phrase starts in the document, in UTF-16 units
 * @param end where the phrase ends, after its particle
 * @param shared whether it stands in another clause, as 나는 does for one verb of 나는 먹고 잤다
 */
public record Participant(
    int word, Case role, Argument.Marking marking, int begin, int end, boolean shared) {}
