pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Layouts
import Andana
import Andana.Replay

// What happened when, with a box for pinning a note to the present moment.
ColumnLayout {
    id: root

    required property Replay replay

    spacing: 4

    TextBox {
        objectName: "note"
        Layout.fillWidth: true
        Layout.topMargin: 4
        iconName: "pin-angle"
        placeholderText: qsTr("Pin a note to this moment")
        onAccepted: {
            root.replay.pinNote(text);
            clear();
        }
    }
    ScrollList {
        Layout.fillWidth: true
        Layout.fillHeight: true
        label: qsTr("Marks and notes")
        model: root.replay.marks
        onTriggered: row => root.replay.time = root.replay.marks[row].time

        delegate: ListRow {
            id: entry

            required property var modelData

            text: Numbers.duration(modelData.time) + "   " + modelData.label
            tip: modelData.label
            onClicked: root.replay.time = modelData.time

            IconButton {
                implicitHeight: 20
                visible: entry.modelData.kind === "note"
                text: qsTr("Delete the note")
                iconName: "trash3"
                onClicked: root.replay.deleteNote(entry.modelData.id)
            }
            MarkIcon {
                kind: entry.modelData.kind
            }
        }
    }
}
