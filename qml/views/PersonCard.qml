import QtQuick
import QtQuick.Layouts
import Andana

Card {
    id: root

    required property Watch watch

    objectName: "personCard"
    width: 236
    height: column.height + 18

    ColumnLayout {
        id: column

        x: Theme.margin
        y: Theme.gap
        width: root.width - 18
        spacing: 4

        RowLayout {
            spacing: 0

            Heading {
                Layout.fillWidth: true
                text: root.watch.title
            }

            PushButton {
                objectName: "followButton"
                flat: true
                text: qsTr("Follow")
                tip: qsTr("Keep them in the middle of the view.")
                checked: root.watch.following
                onClicked: root.watch.following = !root.watch.following
            }

            IconButton {
                text: qsTr("Close")
                iconName: "x-lg"
                iconSize: 12
                onClicked: root.watch.mover = 0
            }
        }

        Fact {
            label: qsTr("Activity")
            text: root.watch.activity
        }

        Fact {
            label: qsTr("Goal")
            text: root.watch.goal
        }

        Fact {
            label: qsTr("Speed")
            text: qsTr("%1 m/s").arg(root.watch.speed.toLocaleString(Qt.locale(), "f", 1))
        }

        Fact {
            label: qsTr("From")
            text: root.watch.origin
        }
    }

    component Fact: RowLayout {
        property alias label: name.text
        property alias text: fact.text

        visible: text !== ""

        TextLabel {
            id: name

            Layout.preferredWidth: 54
            muted: true
        }

        TextLabel {
            id: fact

            Layout.fillWidth: true
        }
    }
}
