"""What the teacher's programs share: their arguments and their log."""

import argparse
import logging
import time
from pathlib import Path

import torch
import transformers

# In the work folder.
MODEL = "teacher.pt"
UD_MODEL = "teacher-ud.pt"
TOKENS = "tokens.conllu"
LABELS = "model-labelled"

# Each has a core and a batch of its own, which is faster than sharing each product of matrices.
WORKERS = 2


def start(description: str | None) -> tuple[Path, Path]:
    """Sets up the log, and returns the folders of the data and of the work."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path, help="the folder that run.sh has prepared")
    options = parser.parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%F %T")
    logging.getLogger(__package__).setLevel(logging.INFO)
    torch.set_num_threads(1)
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    return options.data, options.work


def log(message: str) -> None:
    logging.getLogger(__package__).info("[%d CPU s] %s", time.process_time(), message)
