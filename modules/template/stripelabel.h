#pragma once

#include <QColor>
#include <QLabel>
#include <QPainter>

class StripeLabel : public QLabel
{
    Q_OBJECT
    Q_PROPERTY(QColor stripeColor READ stripeColor WRITE setStripeColor)
    Q_PROPERTY(int stripeWidth READ stripeWidth WRITE setStripeWidth)

public:
    explicit StripeLabel(QWidget *parent = nullptr)
        : QLabel(parent)
    {
    }

    QColor stripeColor() const { return m_stripeColor; }
    int stripeWidth() const { return m_stripeWidth; }

    void setStripeColor(const QColor &color)
    {
        m_stripeColor = color;
        update();
    }

    void setStripeWidth(int pixels)
    {
        m_stripeWidth = pixels;
        update();
    }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        QLabel::paintEvent(event);
        QPainter painter(this);
        const QRect area = painter.viewport();
        painter.fillRect(0, area.height() - m_stripeWidth, area.width(), m_stripeWidth, m_stripeColor);
    }

private:
    QColor m_stripeColor{48, 140, 198};
    int m_stripeWidth = 2;
};
