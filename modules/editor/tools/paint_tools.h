#pragma once

#include "editor/tools/tool.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace andana::editor {

/// What the brush and the area polygon paint with.
class Paint : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The painting tools have it")
    Q_PROPERTY(QVariantList kinds READ kinds NOTIFY listsChanged)
    Q_PROPERTY(QVariantList entrants READ entrants NOTIFY listsChanged)
    Q_PROPERTY(QString kind MEMBER m_kind NOTIFY changed)
    Q_PROPERTY(double size MEMBER m_size NOTIFY changed)
    Q_PROPERTY(double avoidCost MEMBER m_avoidCost NOTIFY changed)
    Q_PROPERTY(double preferCost MEMBER m_preferCost NOTIFY changed)
    Q_PROPERTY(QString entrant MEMBER m_entrant NOTIFY changed)
    Q_PROPERTY(bool brushing READ isBrushing NOTIFY listsChanged)

public:
    explicit Paint(Studio& studio);

    /// The legend: a "value", a "label", a "help" and a "colour" for each kind of paint, and for the eraser.
    QVariantList kinds() const;

    /// Whom a restricted area can be open to: activities, populations and sources.
    QVariantList entrants() const;
    bool isBrushing() const;

    /// The brush's width in metres.
    double size() const { return m_size; }
    void resize(double factor);
    QColor colour() const;
    bool isDirected() const { return m_kind == "oneWay"; }
    QString undoLabel() const;

    /// `heading` is for one-way paint.
    void apply(Scenario& scenario, const Region& region, double heading) const;

signals:
    void changed();
    void listsChanged();

private:
    Studio* m_studio;
    QString m_kind = "prefer";
    double m_size = 2;
    double m_avoidCost = 4;
    double m_preferCost = 0.5;

    /// "activities/NAME" or "populations/ID".
    QString m_entrant = "activities/leave";
};

/// The brush, and the polygon that fills with the same paint.
void addPaintTools(Studio& studio);

} // namespace andana::editor
