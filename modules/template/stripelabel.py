from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel


class StripeLabel(QLabel):
    _stripe_color = QColor(48, 140, 198)
    _stripe_width = 2

    def setStripeColor(self, color: QColor) -> None:
        self._stripe_color = color
        self.update()

    def setStripeWidth(self, pixels: int) -> None:
        self._stripe_width = pixels
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            area = painter.viewport()
            top = area.height() - self._stripe_width
            painter.fillRect(0, top, area.width(), self._stripe_width, self._stripe_color)
