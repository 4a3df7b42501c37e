"""The written forms of a Korean verb or adjective, from its stem and irregular class."""

from collections.abc import Iterator

_FIRST = 0xAC00
_INITIALS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ"
_VOWELS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ"
_FINALS = ["", *"ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ"]
_CONTRACTED = {"ㅗ": "ㅘ", "ㅜ": "ㅝ", "ㅣ": "ㅕ", "ㅚ": "ㅙ"}

# Common endings, by the base they follow. -ㅁ and -기 are left out, since analysers differ by
# design on whether 웃음 and 달리기 are nouns.
_AFTER_STEM = "다 고 지 게 지만 지는 지도 지요 죠 도록 거나 던 더니 겠다 겠어요 기도 기가 기를 기에"
_AFTER_VERB_STEM = "자 다가 기로 자마자 고자"
_PRESENT = "는 는데 는지 는가 느냐"
_AFTER_EU = "면 며 니 니까 면서 나 므로 세요 신 시고 시는 신다 셨다 셔서"
_AFTER_VERB_EU = "러 려고 려면 려는 라고"
_AFTER_INFINITIVE = "서 요 도 야 서는"
_AFTER_PAST = "다 어 어요 습니다 고 지만 는데 던 다가 더니 으나 으며 으면 을 다고 다는 는지"


def parts(syllable: str) -> tuple[str, str, str]:
    """The initial, the vowel and the final, which may be empty."""
    code = ord(syllable) - _FIRST
    return _INITIALS[code // 588], _VOWELS[code // 28 % 21], _FINALS[code % 28]


def is_hangul(word: str) -> bool:
    return bool(word) and all("가" <= letter <= "힣" for letter in word)


def changed(word: str, vowel: str | None = None, final: str = "") -> str:
    """The word with another final, and perhaps another vowel, in its last syllable."""
    initial, old, _ = parts(word[-1])
    code = (_INITIALS.index(initial) * 21 + _VOWELS.index(vowel or old)) * 28
    return word[:-1] + chr(_FIRST + code + _FINALS.index(final))


def _harmonic(word: str) -> str:
    return "아" if word and parts(word[-1])[1] in "ㅏㅑㅗ" else "어"


def infinitives(stem: str, irregular: str = "") -> list[str]:
    """The stem with -어, in full and contracted. `irregular` is a class such as ㄷ, or empty."""
    initial, vowel, final = parts(stem[-1])
    ending = _harmonic(stem)
    match irregular:
        case "ㄷ":
            return [changed(stem, final="ㄹ") + ending]
        case "ㅂ":
            return [changed(stem) + ("와" if stem[-1] in "돕곱" else "워")]
        case "ㅅ":
            return [changed(stem) + ending]
        case "ㅎ":
            is_demonstrative = stem[-1] in "렇떻"
            return [
                changed(
                    stem, {"ㅑ": "ㅒ", "ㅓ": "ㅐ" if is_demonstrative else "ㅔ"}.get(vowel, "ㅐ")
                )
            ]
        case "르":
            return [
                changed(stem[:-1], final="ㄹ") + ("라" if _harmonic(stem[:-1]) == "아" else "러")
            ]
        case "러":
            return [stem + "러"]
        case "우":
            return [changed(stem, "ㅓ")]
    if final:
        return [stem + ending]
    if stem[-1] == "하":
        return [stem + "여", stem[:-1] + "해"]
    if vowel == "ㅡ":
        return [changed(stem, "ㅏ" if _harmonic(stem[:-1]) == "아" else "ㅓ")]
    if vowel in "ㅏㅓㅕ":
        return [stem]
    if vowel in "ㅐㅔ":
        return [stem + ending, stem]
    if vowel in _CONTRACTED:
        contracted = changed(stem, _CONTRACTED[vowel])
        return [contracted] if (initial, vowel) == ("ㅇ", "ㅗ") else [stem + ending, contracted]
    return [stem + ending]


def _eu_base(stem: str, irregular: str) -> str:
    """What stands before -(으)니: 먹으, 걸으, 도우, and 사 for 살다."""
    final = parts(stem[-1])[2]
    if irregular == "ㄷ":
        return changed(stem, final="ㄹ") + "으"
    if irregular in ("ㅂ", "ㅅ"):
        return changed(stem) + ("우" if irregular == "ㅂ" else "으")
    if irregular == "ㅎ" or final in ("", "ㄹ"):
        return changed(stem)
    return stem + "으"


def present(stem: str, is_verb: bool) -> str:
    """What stands before the -다 of a plain statement: 간, 먹는, 좁."""
    if not is_verb:
        return stem
    return changed(stem, final="ㄴ") if parts(stem[-1])[2] in ("", "ㄹ") else stem + "는"


def pasts(stem: str, irregular: str = "") -> list[str]:
    """The stem with -었-, in full and contracted."""
    return [changed(infinitive, final="ㅆ") for infinitive in infinitives(stem, irregular)]


def nominal(stem: str, irregular: str = "") -> str:
    """The stem with -(으)ㅁ: 감, 먹음, 가벼움, 만듦."""
    if parts(stem[-1])[2] == "ㄹ":
        return changed(stem, final="ㄻ")
    return changed(_eu_base(stem, irregular), final="ㅁ")


def forms(stem: str, irregular: str, is_verb: bool) -> Iterator[str]:
    """The stem with each common ending that its part of speech can take."""
    final = parts(stem[-1])[2]
    is_open = final in ("", "ㄹ")
    eu = _eu_base(stem, irregular)

    yield from (stem + ending for ending in _AFTER_STEM.split())
    for ending in _AFTER_EU.split() + (_AFTER_VERB_EU.split() if is_verb else []):
        keeps_final = final == "ㄹ" and parts(ending[0])[0] not in "ㄴㅅ"
        yield (stem if keeps_final else eu) + ending
    yield from (changed(eu, final="ㄹ") + rest for rest in ("", "까", "수록", "지"))
    yield changed(eu, final="ㄴ")
    yield changed(stem, final="ㅂ") + "니다" if is_open else stem + "습니다"

    if is_verb or stem[-1] in "있없":
        yield from ((eu if is_open else stem) + ending for ending in _PRESENT.split())
    else:
        yield from (changed(eu, final="ㄴ") + rest for rest in ("데", "지", "가"))
    if is_verb:
        yield from (stem + ending for ending in _AFTER_VERB_STEM.split())
    yield from (present(stem, is_verb) + ending for ending in ("다", "다고", "다는", "다면"))

    for infinitive in infinitives(stem, irregular):
        yield infinitive
        yield from (infinitive + ending for ending in _AFTER_INFINITIVE.split())
        if is_verb:
            yield infinitive + "라"
    yield from (past + ending for past in pasts(stem, irregular) for ending in _AFTER_PAST.split())
