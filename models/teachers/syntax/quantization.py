"""Multiplying in int8, which on a CPU labels text nearly twice as fast."""

from collections.abc import Callable

import torch
from torch import Tensor, nn

# How far each input's range is moved into its weights (Xiao et al. 2023, SmoothQuant).
SMOOTHING = 0.5


class _Scaled(nn.Module):
    """A linear layer whose inputs are scaled down, and whose weights are scaled up to match."""

    def __init__(self, layer: nn.Linear, ranges: Tensor) -> None:
        super().__init__()
        weights = layer.weight.abs().amax(0).clamp(min=1e-5)
        scales = ranges.clamp(min=1e-5) ** SMOOTHING / weights ** (1 - SMOOTHING)
        layer.weight.data *= scales
        self.factors = 1 / scales
        self.layer = layer

    def forward(self, inputs: Tensor) -> Tensor:
        return self.layer(inputs * self.factors)


@torch.no_grad()
def quantize(model: nn.Module, calibrate: Callable[[], object]) -> None:
    """Ends training. XLM-R has a few huge activations, which would leave the rest no precision."""
    ranges: dict[nn.Module, Tensor] = {}

    def observe(layer: nn.Module, inputs: tuple[Tensor]) -> None:
        seen = inputs[0].abs().flatten(0, -2).amax(0)
        ranges[layer] = torch.maximum(seen, ranges.get(layer, seen))

    hooks = [m.register_forward_pre_hook(observe) for m in model.modules() if type(m) is nn.Linear]
    calibrate()
    for hook in hooks:
        hook.remove()
    for parent in list(model.modules()):
        for name, child in parent.named_children():
            if child in ranges:
                setattr(parent, name, _Scaled(child, ranges[child].clone()))
    torch.backends.quantized.engine = "fbgemm"
    scheme = {nn.Linear: torch.ao.quantization.per_channel_dynamic_qconfig}
    torch.ao.quantization.quantize_dynamic(model, scheme, inplace=True)
