"""dkpro-cassis, which counts code points, reads what ./madi writes in UTF-16 units."""

import re
import subprocess
from pathlib import Path

import pytest
from cassis import load_cas_from_json, load_cas_from_xmi, load_typesystem

ROOT = Path(__file__).parents[3]
DKPRO = "de.tudarmstadt.ukp.dkpro.core.api."
TEXT = "😀 동생이 <책>을 읽었다.\r\n\r\n누나는 👍🏽 𠮷 학교에 갔다."
TOKENS = "😀 동생이 < 책 > 을 읽었다 . 누나는 👍🏽 𠮷 학교에 갔다 ."


def export(folder, *flags):
    (folder / "news.txt").write_bytes(TEXT.encode())
    for name in ("xmi", "cas-json"):
        command = [ROOT / "madi", "analyze", "--format", name, "--output", "out", *flags]
        subprocess.run([*command, "news.txt"], cwd=folder, check=True)
    return folder


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return export(tmp_path_factory.mktemp("whole"), "--predicates")


@pytest.fixture(scope="module")
def portable(tmp_path_factory):
    return export(tmp_path_factory.mktemp("portable"), "--portable")


@pytest.fixture(params=["xmi", "cas.json"])
def load(request):
    def read(folder):
        file = folder / f"out/news.txt.{request.param}"
        with file.open("rb") as data, (folder / "out/TypeSystem.xml").open("rb") as types:
            if request.param == "xmi":
                return load_cas_from_xmi(data, typesystem=load_typesystem(types))
            return load_cas_from_json(data)

    return read


def in_order(cas, type_name):
    """cassis gives one subtype after another."""
    return sorted(cas.select(type_name), key=lambda each: each.begin)


def texts(cas, type_name):
    return [TEXT[each.begin : each.end] for each in in_order(cas, type_name)]


@pytest.mark.parametrize("files", ["whole", "portable"])
def test_offsets_hold_after_an_emoji(load, files, request):
    cas = load(request.getfixturevalue(files))
    assert cas.sofa_string == TEXT
    assert cas.document_language == "ko"
    assert " ".join(texts(cas, DKPRO + "segmentation.type.Sentence")).split() == TEXT.split()
    for layer in ("segmentation.type.Token", "segmentation.type.Lemma", "lexmorph.type.pos.POS"):
        assert texts(cas, DKPRO + layer) == TOKENS.split()
    arcs = in_order(cas, DKPRO + "syntax.type.dependency.Dependency")
    assert [arc.Dependent.get_covered_text() for arc in arcs] == TOKENS.split()


def test_morphemes_and_predicates_lie_on_their_text(load, whole):
    cas = load(whole)
    morphemes = cas.select("org.madinlp.uima.type.KoreanMorpheme")
    found = {(each.form, each.get_covered_text()) for each in morphemes}
    assert found >= {("동생", "동생"), ("학교", "학교"), ("가", "갔"), ("았", "갔")}
    assert texts(cas, DKPRO + "semantics.type.SemPred") == ["읽었다", "갔다"]


def test_a_portable_file_has_its_morphemes_in_the_lemma(load, portable):
    cas = load(portable)
    assert not [each for each in cas.typesystem.get_types() if "madinlp" in each.name]
    last_word = cas.select(DKPRO + "segmentation.type.Token")[-2]
    assert (last_word.lemma.value, last_word.pos.PosValue) == ("가+았+다", "VV+EP+EF")


def test_the_lines_in_the_manual_run(whole, monkeypatch, capsys):
    page = (ROOT / "docs/type-system.md").read_text(encoding="utf-8")
    monkeypatch.chdir(whole)
    for lines in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(lines, {})
    assert "'학교', '에'" in capsys.readouterr().out
