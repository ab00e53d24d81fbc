pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import QtQuick.Templates as T
import Andana

RowLayout {
    id: root

    required property PropertyField field

    // A row of greys, then rows of hues from dark to light.
    function swatch(index: int): color {
        const column = index % 10;
        const row = Math.floor(index / 10);
        return row === 0 ? Qt.hsla(0, 0, 1 - column / 9.5, 1)
                         : Qt.hsla([0, 0.07, 0.13, 0.24, 0.4, 0.5, 0.58, 0.66, 0.77, 0.92][column], 0.62, 0.08 + 0.16 * row, 1);
    }

    spacing: 2

    IconButton {
        id: button

        text: qsTr("Choose a colour")
        onClicked: picker.open()

        Rectangle {
            anchors.fill: parent
            anchors.margins: 4
            radius: 3
            color: root.field.value ?? "transparent"
            border.color: Theme.faint
        }

        T.Popup {
            id: picker

            y: button.height + 3
            width: 216
            height: 136
            padding: 8
            margins: 6
            focus: true
            background: Card {}

            contentItem: Grid {
                columns: 10

                Repeater {
                    model: picker.visible ? 60 : 0

                    IconButton {
                        id: choice

                        required property int index

                        width: 20
                        height: 20
                        text: String(root.swatch(index))
                        onClicked: {
                            root.field.setText(text);
                            picker.close();
                        }

                        Rectangle {
                            anchors.fill: parent
                            anchors.margins: 2
                            radius: 3
                            color: choice.text
                            border.color: Theme.line
                        }
                    }
                }
            }
        }
    }

    TextEditor {
        field: root.field
    }
}
