import lzma
from itertools import islice

import pytest

import common_text
from files import write_atomically
from raw_text import interleaved, raw_sentences

FILES = {
    "klue-dp/dev.tsv": "## a\t비가 온다.\n1\t비가\t_\t_\t2\tNP_SBJ\n2\t온다.\t_\t_\t0\tVP\n",
    "pud/ko.conllu": "1\t눈이\t_\n2\t그쳤다\t_\n",
    "ud-gsd/test.conllu": "# sent_id = 1\n1\t배우들의\t_\n2\t연기가\t_\n3\t좋다\t_\n",
    "ud-gsd/train.conllu": "1\t해가\t_\n2\t뜬다\t_\n",
    "klue-ner/dev.tsv": "## a\t<봄:DT> 날\n봄\tB-DT\n \tO\n날\tO\n",
    "headwords/dev.tsv": "먹다\t동사\t밥을 먹는다.\n",
    "sentences/blogs.txt": "어제는 오랜만에 친구들과 함께 바닷가를 걸었다\n",
}


@pytest.fixture
def data(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "raw").mkdir()
    return tmp_path


def write_raw(data, name, lines):
    (data / f"raw/{name}.txt.xz").write_bytes(lzma.compress("\n".join(lines).encode()))


def test_leaves_out_held_out_sentences_however_they_are_spaced_or_embedded(data):
    kept = ["해가 뜬다.", "비가 온다고 한다."]
    held = ["비가온다", "눈이 그쳤다!", "봄 날", "밥을 먹는다", "최고. 배우들의 연기가 좋다. 추천"]
    held.append("그래서 어제는 오랜만에 친구들과 함께 바닷가를 걸었다고 한다")
    write_raw(data, "reviews", held + kept + kept)
    assert sorted(raw_sentences(data, "reviews")) == sorted(kept)


def test_a_missing_dev_file_or_kind_is_an_error(data):
    with pytest.raises(FileNotFoundError, match="poems"):
        raw_sentences(data, "poems")
    write_raw(data, "news", ["해가 뜬다."])
    (data / "klue-ner/dev.tsv").unlink()
    with pytest.raises(FileNotFoundError, match="klue-ner"):
        raw_sentences(data, "news")


def test_a_prefix_of_the_mix_has_each_kind_in_its_share(data):
    write_raw(data, "news", [f"뉴스 {i}" for i in range(30)])
    write_raw(data, "wikipedia-1", [f"백과 {i}" for i in range(30)])
    prefix = list(islice(interleaved(data, {"news": 1, "wikipedia": 3}), 12))
    assert sum(line.startswith("뉴스") for line in prefix) == 3


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "file"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), write_atomically(path) as output:
        output.write(b"new")
        raise KeyboardInterrupt
    assert path.read_text() == "old"


def test_the_common_words_come_from_no_timed_or_held_out_line(data, monkeypatch):
    monkeypatch.setattr(common_text, "TIMED_LINES", 1)
    monkeypatch.setattr(common_text, "WEIGHTS", {"news": 2})
    write_raw(data, "news", ["달이 뜬다.", "비가 온다.", "해가 뜬다."])
    assert list(common_text.common_text(data)) == ["해가 뜬다.", "해가 뜬다."]
