pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Andana

ColumnLayout {
    id: root

    required property Outline model

    spacing: 0

    TextBox {
        Layout.fillWidth: true
        Layout.margins: 8
        iconName: "search"
        placeholderText: qsTr("Find by name")
        onTextChanged: root.model.search = text
        Keys.onDownPressed: list.forceActiveFocus()
    }

    Connections {
        target: root.model as QtObject

        function onSelectionAt(row: int): void {
            list.currentIndex = row;
        }
    }

    ScrollList {
        id: list

        Layout.fillWidth: true
        Layout.fillHeight: true
        Layout.leftMargin: 4
        label: qsTr("Elements in the scenario")
        model: root.model
        onTriggered: row => root.model.click(row, Qt.NoModifier)

        delegate: ListRow {
            id: entry

            required property int index
            required property string label
            required property string symbol
            required property int members
            required property bool open
            required property bool locked
            required property bool hidden
            required selected

            objectName: label + "Row"
            width: list.width - 8
            leftPadding: members > 0 ? 6 : 26
            rightPadding: 2
            text: label
            iconName: members === 0 ? symbol : open ? "chevron-down" : "chevron-right"
            dimmed: hidden
            onClicked: root.model.click(index, Qt.NoModifier)

            data: MouseArea {
                z: -1
                anchors.fill: parent
                onClicked: mouse => root.model.click(entry.index, mouse.modifiers)
                onDoubleClicked: root.model.goTo(entry.index)
            }

            TextLabel {
                visible: entry.members > 0 && !entry.hovered
                rightPadding: 6
                text: entry.members
                font: Theme.small
                muted: true
            }

            Row {
                IconButton {
                    visible: entry.hovered || entry.keyed || entry.locked
                    implicitWidth: 22
                    text: entry.locked ? qsTr("Unlock") : qsTr("Lock")
                    iconName: entry.locked ? "lock-fill" : "unlock"
                    iconSize: 12
                    onClicked: root.model.toggleLocked(entry.index)
                }

                IconButton {
                    visible: entry.hovered || entry.keyed || entry.hidden
                    implicitWidth: 22
                    text: entry.hidden ? qsTr("Show") : qsTr("Hide in the plan")
                    iconName: entry.hidden ? "eye-slash" : "eye"
                    iconSize: 12
                    onClicked: root.model.toggleHidden(entry.index)
                }
            }
        }

        EmptyNote {
            visible: list.count === 0
            iconName: "list-nested"
            text: root.model.search === "" ? qsTr("What you draw on this level is listed here.") : qsTr("Nothing has that name.")
        }
    }
}
