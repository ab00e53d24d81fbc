pragma ComponentBehavior: Bound
import QtQuick
import Andana

Item {
    id: root

    required property ProblemList model

    ScrollList {
        id: list

        anchors.fill: parent
        anchors.margins: 4
        label: qsTr("Problems")
        model: root.model
        onTriggered: row => root.model.goTo(row)

        delegate: ListRow {
            id: entry

            required property int index
            required property bool isError
            required property string subject
            required property string message
            required property string remedy

            objectName: "problem" + index
            height: 32
            text: subject === "" ? message : qsTr("%1: %2").arg(subject).arg(message)
            tip: text
            iconName: isError ? "x-octagon-fill" : "exclamation-triangle-fill"
            iconColor: isError ? Theme.danger : Theme.warning
            Accessible.description: isError ? qsTr("Error") : qsTr("Warning")
            onClicked: root.model.goTo(index)

            PushButton {
                objectName: "fix" + entry.index
                implicitHeight: 24
                visible: text !== ""
                text: entry.remedy
                iconName: "wrench-adjustable"
                onClicked: root.model.fix(entry.index)
            }
        }
    }

    EmptyNote {
        visible: list.count === 0
        iconName: "check2-circle"
        text: qsTr("No problems. The scenario is checked after every change.")
    }
}
