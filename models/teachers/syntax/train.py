"""Fine-tunes the teacher, and then a copy of it on UD alone. Goes on from the last checkpoint."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import torch

from files import write_atomically
from syntax import curriculum, program
from syntax.augmentation import augment
from syntax.encoder import Encoder
from syntax.evaluation import describe, dev_scores
from syntax.examples import Example
from syntax.network import Teacher, labels_of
from syntax.program import WORKERS

SEED = 1
BATCH_SUBWORDS = 400
ENCODER_RATE = 9e-5
HEAD_RATE = 1.4e-3
WARM_UP = 0.04
LOG_STEPS = 50
DEV_STEPS = 1300
CHECKPOINT_SECONDS = 300


Step = list[list[Example]]


def plan(courses: list[curriculum.Course], encoder: Encoder) -> list[Step]:
    """The batches of each step. The same data gives the same plan, so a run can be resumed."""
    rng = random.Random(SEED)
    examples = curriculum.spread(courses, rng)
    length = cache(lambda text: len(encoder.encode(text).ids))
    lengths = [length(example.text) for example in examples]
    batches = list(curriculum.batches(lengths, BATCH_SUBWORDS))
    batches.sort(key=lambda batch: batch[0] // curriculum.POOL + rng.random())
    filled = [[examples[i] for i in batch] for batch in batches]
    steps = [filled[i : i + WORKERS] for i in range(0, len(filled), WORKERS)]
    program.log(f"{len(steps)} steps over {len(examples)} sentences, {sum(lengths)} subwords")
    return steps


class Trainer:
    def __init__(self, teacher: Teacher, steps: list[Step]) -> None:
        self.teacher = teacher
        self.steps = steps
        self.workers = ThreadPoolExecutor(WORKERS, initializer=torch.set_num_threads, initargs=(1,))
        self.step = 0
        learned = teacher.learned()
        groups = [
            {"params": [p for n, p in learned.items() if n.startswith("encoder.") == pretrained]}
            for pretrained in (True, False)
        ]
        self.optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)

    def advance(self) -> float:
        """Takes one step, and returns its loss."""
        done = (self.step + 1) / (len(self.steps) + 1)
        factor = min(done / WARM_UP, (1 - done) / (1 - WARM_UP))
        for group, rate in zip(self.optimizer.param_groups, (ENCODER_RATE, HEAD_RATE), strict=True):
            group["lr"] = rate * factor
        torch.manual_seed(self.step)
        rng = random.Random(self.step)
        self.teacher.train()
        batches = [[augment(e, rng) for e in batch] for batch in self.steps[self.step]]
        loss = sum(self.workers.map(self._differentiate, batches))
        torch.nn.utils.clip_grad_norm_(self.teacher.learned().values(), 1, error_if_nonfinite=True)
        self.optimizer.step()
        self.optimizer.zero_grad()
        self.step += 1
        return loss

    def _differentiate(self, batch: list[Example]) -> float:
        loss = self.teacher.loss(batch) / (WORKERS * BATCH_SUBWORDS)
        loss.backward()
        return loss.item()

    def save(self, path: Path, resumable: bool) -> None:
        state: dict[str, object] = {
            "labels": self.teacher.labels,
            "weights": self.teacher.learned(),
        }
        if resumable:
            state |= {"step": self.step, "steps": len(self.steps)}
            state |= {"optimizer": self.optimizer.state_dict()}
        with write_atomically(path) as output:
            torch.save(state, output)

    def resume(self, path: Path) -> None:
        state = torch.load(path)
        if (state["steps"], state["labels"]) != (len(self.steps), self.teacher.labels):
            raise SystemExit(f"{path} was trained on other data; remove it to start again")
        self.teacher.restore(state["weights"])
        self.optimizer.load_state_dict(state["optimizer"])
        self.step = state["step"]


def fit(teacher: Teacher, courses: list[curriculum.Course], data: Path, model: Path) -> None:
    trainer = Trainer(teacher, plan(courses, teacher.encoder))
    checkpoint = model.with_suffix(".checkpoint")
    if checkpoint.exists():
        trainer.resume(checkpoint)
        program.log(f"resumed after step {trainer.step}")
    saved = time.monotonic()
    losses = []
    while trainer.step < len(trainer.steps):
        losses.append(trainer.advance())
        if trainer.step % LOG_STEPS == 0:
            program.log(f"step {trainer.step}: loss {sum(losses) / len(losses):.3f}")
            losses.clear()
        if time.monotonic() - saved > CHECKPOINT_SECONDS:
            trainer.save(checkpoint, resumable=True)
            saved = time.monotonic()
        if trainer.step % DEV_STEPS == 0:
            program.log("dev sample: " + describe(dev_scores(teacher.predict, data, sample=True)))
    trainer.save(model, resumable=False)
    checkpoint.unlink(missing_ok=True)


def main() -> None:
    data, work = program.start(__doc__)
    torch.manual_seed(SEED)
    general, ud = work / program.MODEL, work / program.UD_MODEL
    if not general.exists():
        courses = curriculum.courses(data, work)
        labels = labels_of([e for course in courses for e in course.examples])
        fit(Teacher(Encoder(), labels), courses, data, general)
    if not ud.exists():
        fit(Teacher.load(general), curriculum.ud_courses(data, work), data, ud)


if __name__ == "__main__":
    main()
