import QtQuick
import QtQuick.Layouts
import Andana

RowLayout {
    id: root

    required property PropertyField field

    TextLabel {
        Layout.fillWidth: true
        leftPadding: 7
        text: root.field.text
    }

    PickButton {
        field: root.field
    }
}
