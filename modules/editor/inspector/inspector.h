#pragma once

#include "editor/inspector/property_field.h"

namespace andana::editor {

/// The properties that all the selected elements share, or with nothing selected those of the scenario and its level.
class Inspector : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The studio has it")
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString icon MEMBER m_icon NOTIFY changed)
    Q_PROPERTY(QString help MEMBER m_help NOTIFY changed)
    Q_PROPERTY(QVariantList fields READ fields NOTIFY changed)

public:
    explicit Inspector(Studio& studio);

    QVariantList fields() const { return objectList(m_fields); }

signals:
    void changed();

private:
    void rebuild();
    void addScenarioFields();
    void addIdentityFields(const std::vector<std::string>& ids, bool placed);
    void addProperties(const std::vector<const Property*>& properties,
                       const std::function<Binding(const std::string& key)>& bind);
    void addField(Property property, Binding binding);

    Studio* m_studio;
    QString m_title;
    QString m_icon;
    QString m_help;
    QString m_section;
    QList<PropertyField*> m_fields;
};

} // namespace andana::editor
