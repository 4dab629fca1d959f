"""A PDF file that lays out each text once: the curves of a class repeat the same few thousands of times."""

from typing import Any

from matplotlib.backends.backend_pdf import PdfFile
from matplotlib.font_manager import FontProperties


class RememberingPdf(PdfFile):
    def __init__(self, stream: Any, metadata: dict[str, Any]) -> None:
        self._recording: list[bytes] | None = None
        self._shown: dict[tuple[str, int], bytes] = {}
        super().__init__(stream, metadata=metadata)

    def write(self, data: bytes) -> None:
        if self._recording is None:
            super().write(data)
        else:
            self._recording.append(data)

    def show(self, renderer: Any, pen: Any, x: float, y: float, text: str, font: FontProperties) -> None:
        """As `draw_text`. Each `font` lives as long as the file."""
        renderer.check_gc(pen, pen.get_rgb())  # first, so that no change of colour is recorded
        if (text, id(font)) not in self._shown:
            self._recording = []
            renderer.draw_text(pen, 0, 0, text, font, 0)
            self._shown[text, id(font)], self._recording = b"".join(self._recording), None
        self.write(b"q 1 0 0 1 %.3f %.3f cm\n%sQ\n" % (x, y, self._shown[text, id(font)]))
