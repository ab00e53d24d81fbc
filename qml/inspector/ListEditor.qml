pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Andana

// Names in order, or names with weights.
ColumnLayout {
    id: root

    required property PropertyField field
    readonly property bool weighted: field.kind === "weights"
    readonly property real total: weighted ? Object.values(field.value ?? {}).reduce((sum, weight) => sum + weight, 0) : 0

    spacing: 2

    Repeater {
        model: root.field.entries

        RowLayout {
            id: entry

            required property int index
            required property string modelData
            readonly property real share: root.total > 0 ? (root.field.value[modelData] ?? 0) / root.total : 0

            spacing: 2

            Rectangle {
                Layout.fillWidth: true
                implicitHeight: Theme.controlHeight
                radius: Theme.radius
                color: Theme.field

                Rectangle {
                    width: parent.width * entry.share
                    height: parent.height
                    radius: Theme.radius
                    color: Theme.accentSoft
                }

                TextLabel {
                    anchors.fill: parent
                    leftPadding: 7
                    rightPadding: 40
                    text: root.field.labelOf(entry.modelData)
                }

                TextLabel {
                    x: parent.width - width - 7
                    height: parent.height
                    visible: root.weighted
                    text: qsTr("%1%").arg(Math.round(entry.share * 100))
                    font: Theme.small
                    muted: true
                }
            }

            PartBox {
                Layout.fillWidth: false
                implicitWidth: 52
                visible: root.weighted
                field: root.field
                part: entry.modelData
                label: root.field.labelOf(entry.modelData)
                from: 0
                step: 1
            }

            IconButton {
                visible: !root.weighted && entry.index > 0
                text: qsTr("Move it up")
                iconName: "arrow-up"
                iconSize: 11
                onClicked: root.field.raise(entry.index)
            }

            IconButton {
                text: qsTr("Remove it")
                iconName: "x-lg"
                iconSize: 11
                onClicked: root.field.remove(entry.index)
            }
        }
    }

    RowLayout {
        Layout.bottomMargin: 4
        spacing: 2

        DropDown {
            objectName: root.field.key + "Add"
            Layout.fillWidth: true
            visible: !root.field.free
            label: qsTr("Add to: %1").arg(root.field.label)
            placeholder: root.field.mixed ? qsTr("Mixed") : choices.length > 0 ? qsTr("Add…") : qsTr("Nothing to add")
            enabled: choices.length > 0
            choices: Array.from(root.field.choices).filter(
                choice => !root.weighted || !Array.from(root.field.entries).includes(choice.value))
            onChosen: choice => root.field.add(choice)
        }

        TextBox {
            Layout.fillWidth: true
            visible: root.field.free
            bound: true
            label: qsTr("Add to: %1").arg(root.field.label)
            placeholderText: qsTr("Type one to add")
            onCommitted: words => root.field.add(words)
        }

        PickButton {
            field: root.field
        }
    }
}
