pragma ComponentBehavior: Bound

import QtQuick
import Andana
import Andana.Replay

// Drag to scrub. The two handles below bound the span that the path, the loop and the measures keep to.
Item {
    id: root

    required property Replay replay
    readonly property real length: Math.max(replay.end - replay.start, 0.001)

    function placeOf(time: real): real {
        return (time - root.replay.start) / root.length * root.width;
    }

    function timeAt(place: real): real {
        return root.replay.start + place / root.width * root.length;
    }

    objectName: "timeline"
    implicitHeight: 40
    activeFocusOnTab: true
    Accessible.role: Accessible.Slider
    Accessible.name: qsTr("Timeline")
    Keys.onLeftPressed: event => root.replay.time -= event.modifiers & Qt.ShiftModifier ? 10 : 1
    Keys.onRightPressed: event => root.replay.time += event.modifiers & Qt.ShiftModifier ? 10 : 1
    Keys.onSpacePressed: root.replay.direction = root.replay.direction === 0 ? 1 : 0

    Rectangle {
        y: 15
        width: root.width
        height: 10
        radius: 3
        color: Theme.field
        border.color: root.activeFocus ? Theme.accent : Theme.line

        Rectangle {
            x: root.placeOf(root.replay.from)
            width: root.placeOf(root.replay.to) - x
            height: parent.height
            radius: 3
            color: Theme.accent
            opacity: 0.25
        }
    }

    MouseArea {
        anchors.fill: parent
        preventStealing: true
        onPressed: mouse => {
            root.forceActiveFocus();
            root.replay.time = root.timeAt(mouse.x);
        }
        onPositionChanged: mouse => root.replay.time = root.timeAt(mouse.x)
    }

    Repeater {
        model: root.replay.marks

        MarkIcon {
            id: mark

            required property var modelData

            x: root.placeOf(modelData.time) - width / 2
            y: 1
            kind: modelData.kind

            MouseArea {
                id: pointer

                anchors.fill: parent
                hoverEnabled: true
                onClicked: root.replay.time = mark.modelData.time
            }
            Tip {
                text: mark.modelData.label
                wanted: pointer.containsMouse
            }
        }
    }

    Rectangle {
        x: root.placeOf(root.replay.time) - 1.5
        y: 10
        width: 3
        height: 20
        radius: 1.5
        color: Theme.text
    }

    Repeater {
        model: ["from", "to"]

        Icon {
            id: handle

            required property string modelData

            objectName: modelData + "Handle"
            x: root.placeOf(modelData === "from" ? root.replay.from : root.replay.to) - width / 2
            y: 25
            name: "caret-up-fill"
            size: 14
            color: Theme.accent

            MouseArea {
                anchors.fill: parent
                preventStealing: true
                cursorShape: Qt.SizeHorCursor
                onPositionChanged: mouse => root.replay[handle.modelData] = root.timeAt(handle.x + mouse.x)
            }
        }
    }
}
