pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Andana

// A number that may vary between people.
RowLayout {
    id: root

    required property PropertyField field
    readonly property string spread: typeof field.value !== "object" ? "fixed" : "mean" in field.value ? "normal" : "even"

    spacing: 2

    NumberEditor {
        Layout.fillWidth: true
        visible: root.spread === "fixed"
        field: root.field
        value: root.spread === "fixed" ? field.value ?? NaN : NaN
    }

    ColumnLayout {
        visible: root.spread !== "fixed"
        spacing: 2

        PartBox {
            field: root.field
            part: root.spread === "normal" ? "mean" : "min"
            prefix: root.spread === "normal" ? qsTr("mean") : qsTr("from")
            unit: field.unit
        }

        PartBox {
            field: root.field
            part: root.spread === "normal" ? "sd" : "max"
            prefix: root.spread === "normal" ? qsTr("s.d.") : qsTr("to")
            unit: field.unit
        }
    }

    IconButton {
        id: button

        objectName: root.field.key + "Spread"
        Layout.alignment: Qt.AlignTop
        text: qsTr("How it varies")
        iconName: root.spread === "normal" ? "soundwave" : root.spread === "even" ? "arrow-left-right" : "dash-lg"
        iconSize: 12
        onClicked: {
            menu.active = true;
            (menu.object as PopupMenu).open();
        }

        Instantiator {
            id: menu

            active: false

            PopupMenu {
                parent: button
                y: button.height

                MenuRow {
                    objectName: "fixedItem"
                    text: qsTr("The same for everyone")
                    checked: root.spread === "fixed"
                    onTriggered: root.field.setSpread("fixed")
                }

                MenuRow {
                    objectName: "evenItem"
                    text: qsTr("Evenly between two values")
                    checked: root.spread === "even"
                    onTriggered: root.field.setSpread("even")
                }

                MenuRow {
                    objectName: "normalItem"
                    text: qsTr("Normally around a mean")
                    checked: root.spread === "normal"
                    onTriggered: root.field.setSpread("normal")
                }
            }
        }
    }
}
