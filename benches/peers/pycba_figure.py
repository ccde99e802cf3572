"""One figure by PyCBA: three elastic spans, drawn and saved as PNG."""

import io

import matplotlib.pyplot as plt
import pycba


def draw_and_save() -> list[float]:
    """The size of the image in bytes."""
    plt.switch_backend("agg")
    loads = [[1, 1, 80], [2, 1, 150], [3, 1, 80]]
    beam = pycba.BeamAnalysis([6, 6, 6], 1e5, [-1, 0] * 4, loads)
    beam.analyze()
    beam.plot_results(show=False)
    image = io.BytesIO()
    plt.savefig(image, format="png")
    plt.close("all")
    return [image.tell()]
