// Explains the tag or label under the pointer, and lights up the arcs of a word.
"use strict";

const tip = Object.assign(document.createElement("div"), { id: "tip", role: "tooltip" });

function tipLine(name, ...meaning) {
  const line = document.createElement("div");
  line.append(Object.assign(document.createElement("code"), { textContent: name }), ...meaning);
  return line;
}

// NP is a pronoun as a tag and a noun phrase as a label, so each has its own glossary.
function explain(name, glossaries) {
  const terms = [...document.querySelectorAll(`:is(${glossaries}) dt`)];
  const named = (wanted) => terms.find((term) => term.textContent === wanted);
  // An unlisted subtype, such as obl:agent, gets the meaning of obl.
  const term = named(name) ?? named(name.split(":")[0]);
  return term ? [tipLine(name, ...term.nextElementSibling.cloneNode(true).childNodes)] : [];
}

function showTip(term) {
  const isTag = term.closest("li") !== null;
  const others = term.closest("mark") ? "#entities" : "#labels, #relations";
  const glossaries = isTag ? "#tags" : others;
  const lines = term.textContent.split("_").flatMap((name) => explain(name, glossaries));
  const percent = term.parentElement.dataset.percent;
  if (percent) {
    lines.push(tipLine(`${percent}%`, "probability of the head 지배소 확률"));
  }
  if (lines.length > 0) {
    tip.replaceChildren(...lines);
    document.body.append(tip);
    const box = term.getBoundingClientRect();
    const left = Math.min(box.left, document.documentElement.clientWidth - tip.offsetWidth - 8);
    // Away from the words, if there is room: above a label and below a tag.
    const above = box.top - tip.offsetHeight - 6;
    const below = box.bottom + 6;
    const goesBelow = above < 0 || (isTag && below + tip.offsetHeight < innerHeight);
    tip.style.left = `${Math.max(left, 8)}px`;
    tip.style.top = `${goesBelow ? below : above}px`;
  }
}

// The words are the first children of their figure, in order.
function light(element) {
  const children = [...element.parentElement.children];
  const word = children.indexOf(element) + 1;
  const arcs = element.matches(".arc")
    ? [element]
    : children.filter(({ dataset }) => +dataset.word === word || +dataset.head === word);
  for (const arc of arcs) {
    const ends = [children[arc.dataset.word - 1], children[arc.dataset.head - 1]];
    [arc, ...ends].forEach((part) => part?.classList.add("lit"));
  }
}

document.addEventListener("pointerover", ({ target }) => {
  tip.remove();
  document.querySelectorAll(".lit").forEach((part) => part.classList.remove("lit"));
  const term = target.closest("li")?.querySelector("abbr") ?? target.closest("abbr");
  if (term) {
    showTip(term);
  }
  const part = target.closest(".word b")?.parentElement ?? target.closest(".arc");
  if (part) {
    light(part);
  }
});
document.addEventListener("scroll", () => tip.remove(), true);
