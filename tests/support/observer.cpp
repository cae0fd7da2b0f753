// Linked into an exported program: presses any probeButton, prints what it shows, as JSON, and ends it.
#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStyle>
#include <QTimer>
#include <QVariant>
#include <QWidget>
#include <cstdio>

static void report()
{
    for (QWidget *widget : QApplication::allWidgets()) {
        if (widget->objectName() == "probeButton")
            QMetaObject::invokeMethod(widget, "click");
    }
    QJsonObject widgets, widths;
    for (const QWidget *widget : QApplication::allWidgets()) {
        if (!widget->isVisible() || widget->objectName().isEmpty())
            continue;
        widgets[widget->objectName()] = QJsonArray{widget->metaObject()->className(), widget->property("text").toString()};
        widths[widget->objectName()] = widget->sizeHint().width();
    }
    const QFont font = QApplication::font();
    const QJsonArray application{QApplication::style()->objectName(), font.family(), font.pointSize(),
                                 QApplication::palette().window().color().name(), QApplication::isRightToLeft()};
    const QJsonObject seen{{"widgets", widgets}, {"widths", widths}, {"application", application}};
    std::puts(QJsonDocument(seen).toJson(QJsonDocument::Compact).constData());
    QCoreApplication::exit(0);
}

static void observe()
{
    QTimer::singleShot(0, report);
}

Q_COREAPP_STARTUP_FUNCTION(observe)
