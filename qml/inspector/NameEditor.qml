import QtQuick
import QtQuick.Layouts
import Andana

RowLayout {
    id: root

    required property PropertyField field

    spacing: 2

    DropDown {
        objectName: root.field.key + "Field"
        Layout.fillWidth: true
        label: root.field.label
        tip: root.field.help
        enabled: choices.length > 0
        choices: root.field.choices
        value: root.field.value
        placeholder: root.field.mixed ? qsTr("Mixed") : root.field.text === "" ? qsTr("Not set") : qsTr("%1 (missing)").arg(root.field.text)
        onChosen: choice => root.field.set(choice, false)
    }

    PickButton {
        field: root.field
    }
}
