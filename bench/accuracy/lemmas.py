"""Reads lemmas off morphemes, so that analysers that split words differently are judged alike."""

from itertools import groupby, takewhile

from analysers import Morpheme
from conjugation import infinitives, is_hangul
from homographs import ADJECTIVE, NOUN, VERB, Headword

PREDICATE_POS = {"VV": VERB, "XSV": VERB, "VA": ADJECTIVE, "XSA": ADJECTIVE, "VCN": ADJECTIVE}
IRREGULAR_CLASSES = {
    "ㄷ": "듣걷묻싣",
    "ㅂ": "럽롭겁덥맙엽섭렵쉽깝밉굽눕줍",
    "ㅅ": "잇짓붓긋젓낫",
    "르": "르",
}
# The endings that join two stems into one headword: 들어가다, 내려다보다, 파고들다.
INFINITIVE_LINKS = {"어": "", "아": "", "여": "", "어다": "다", "아다": "다"}


def is_symbol(morpheme: Morpheme) -> bool:
    return morpheme.tag[0] == "S" and morpheme.tag not in ("SL", "SH", "SN")


def is_uninflected(morpheme: Morpheme) -> bool:
    """Whether it may be part of a noun, or stand before the stem in a compound predicate."""
    return not (morpheme.tag[0] in "JEV" or morpheme.tag in PREDICATE_POS or is_symbol(morpheme))


def words(eojeol: list[Morpheme]) -> list[list[Morpheme]]:
    """The stretches between punctuation marks."""
    return [list(run) for symbols, run in groupby(eojeol, is_symbol) if not symbols]


def nouns(word: list[Morpheme]) -> list[list[Morpheme]]:
    return [list(run) for uninflected, run in groupby(word, is_uninflected) if uninflected]


def predicates(word: list[Morpheme]) -> list[Headword]:
    """The predicates that begin the word, shortest first: 들다 and 들어가다 for 들+어+가+았+다."""
    found: list[Headword] = []
    stem = ""
    ends_in_stem = False
    for morpheme in word:
        form, tag = morpheme
        if tag in PREDICATE_POS or (tag == "VX" and stem):
            stem += form
            found.append(Headword(stem + "다", PREDICATE_POS.get(tag, VERB)))
            ends_in_stem = True
        elif is_uninflected(morpheme) and not found:
            stem += form
        elif ends_in_stem and tag[0] == "E" and is_hangul(stem):
            if form in INFINITIVE_LINKS:
                stem = _infinitive(stem) + INFINITIVE_LINKS[form]
            elif form == "고":
                stem += form
            else:
                break
            ends_in_stem = False
        else:
            break
    return found


def _infinitive(stem: str) -> str:
    classes = (name for name, syllables in IRREGULAR_CLASSES.items() if stem[-1] in syllables)
    return infinitives(stem, next(classes, "") if stem != "르" else "")[-1]


def is_reading_of(headword: Headword, word: list[Morpheme]) -> bool:
    """Whether a word, known to be the headword and an ending or particle, is analysed as that."""
    found = predicates(word)
    if headword.pos != NOUN:
        return found[-1:] == [headword]
    return not found and "".join(m.form for m in takewhile(is_uninflected, word)) == headword.word
