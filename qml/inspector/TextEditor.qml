import QtQuick
import QtQuick.Layouts
import Andana

RowLayout {
    id: root

    required property PropertyField field

    spacing: 2

    TextBox {
        objectName: root.field.key + "Field"
        Layout.fillWidth: true
        bound: true
        label: root.field.label
        tip: root.field.help
        content: root.field.text
        placeholderText: root.field.mixed ? qsTr("Mixed") : ""
        onCommitted: words => root.field.setText(words)
    }

    PickButton {
        field: root.field
    }
}
