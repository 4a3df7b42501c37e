"""The pretrained transformer, cut down to what a CPU can fine-tune."""

from collections.abc import Sequence
from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

PRETRAINED = "FacebookAI/xlm-roberta-base"
# The top layers serve the pretraining task more than syntax, and the lowest change little.
LAYERS = 9
FROZEN_LAYERS = 4
LONGEST = 512
# With these instructions bfloat16 is several times as fast as float32, and without them far slower.
BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))


@dataclass(frozen=True)
class Encoding:
    """A text's subwords, and for each character the index of the subword that has it."""

    ids: list[int]
    owners: list[int]


class Encoder(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.tokenizer = AutoTokenizer.from_pretrained(PRETRAINED)
        # Dropout inside attention would rule out the fused kernel.
        self.transformer = AutoModel.from_pretrained(
            PRETRAINED,
            num_hidden_layers=LAYERS,
            add_pooling_layer=False,
            attention_probs_dropout_prob=0.0,
        )
        self.width: int = self.transformer.config.hidden_size
        self.transformer.embeddings.requires_grad_(False)
        self.transformer.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
        self.bfloat16 = BFLOAT16

    def encode(self, text: str) -> Encoding:
        found = self.tokenizer(
            text, return_offsets_mapping=True, truncation=True, max_length=LONGEST
        )
        owners = [0] * len(text)
        for index, (begin, end) in enumerate(found["offset_mapping"]):
            owners[begin:end] = [index] * (end - begin)
        following = len(found["input_ids"]) - 1
        for i in reversed(range(len(text))):
            following = owners[i] = owners[i] or following
        return Encoding(found["input_ids"], owners)

    def forward(self, encodings: Sequence[Encoding]) -> Tensor:
        """A state for each subword of each text, padded."""
        padding = self.tokenizer.pad_token_id
        rows = [torch.tensor(encoding.ids) for encoding in encodings]
        ids = nn.utils.rnn.pad_sequence(rows, batch_first=True, padding_value=padding)
        self.transformer.embeddings.eval()
        self.transformer.encoder.layer[:FROZEN_LAYERS].eval()
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            return self.transformer(ids, attention_mask=ids != padding).last_hidden_state.float()
