#pragma once

#include "analysis/results/chart.h"
#include "editor/studio.h"

#include <QQuickPaintedItem>

namespace andana::replay {

class ChartList : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Measures and studies have one")
    Q_PROPERTY(QStringList titles READ titles NOTIFY changed)

public:
    ChartList(editor::Studio& studio, QObject* parent);

    void set(std::vector<Chart> charts);
    QStringList titles() const;
    /// In the studio's theme. An index past the end paints nothing.
    void paint(QPainter& painter, int index, QSizeF size) const;
    Q_INVOKABLE void save(int index) const;

signals:
    void changed();

private:
    editor::Studio* m_studio;
    std::vector<Chart> m_charts;
};

class ChartView : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(andana::replay::ChartList* charts MEMBER m_charts NOTIFY changed REQUIRED)
    Q_PROPERTY(int number MEMBER m_number NOTIFY changed)

public:
    using QQuickPaintedItem::QQuickPaintedItem;

    void paint(QPainter* painter) override { m_charts->paint(*painter, m_number, size()); }

signals:
    void changed();

protected:
    void componentComplete() override;

private:
    ChartList* m_charts = nullptr;
    int m_number = 0;
};

} // namespace andana::replay
