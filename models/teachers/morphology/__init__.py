"""The teacher of the morphological analyser: Kiwi, checked against the dictionary."""
