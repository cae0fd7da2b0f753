// Linked into an exported program: prints the widgets that it shows, as JSON, and ends it.
#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTimer>
#include <QVariant>
#include <QWidget>
#include <cstdio>

static void report()
{
    QJsonObject shown;
    for (const QWidget *widget : QApplication::allWidgets()) {
        if (widget->isVisible() && !widget->objectName().isEmpty())
            shown[widget->objectName()] = QJsonArray{widget->metaObject()->className(), widget->property("text").toString()};
    }
    std::puts(QJsonDocument(shown).toJson(QJsonDocument::Compact).constData());
    QCoreApplication::exit(0);
}

static void observe()
{
    QTimer::singleShot(0, report);
}

Q_COREAPP_STARTUP_FUNCTION(observe)
