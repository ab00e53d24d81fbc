import QtQuick
import Andana

Item {
    id: root

    required property Studio studio

    onVisibleChanged: {
        if (visible) {
            canvas.forceActiveFocus();
        }
    }

    PlanCanvas {
        id: canvas

        objectName: "plan"
        anchors.fill: parent
        studio: root.studio
        focus: true
        Accessible.role: Accessible.Canvas
        Accessible.name: qsTr("Plan")
        Accessible.description: root.studio.tools.hint
        onMenuWanted: pixel => menu.popup(pixel)
    }

    PopupMenu {
        id: menu

        commands: Array.from(["cut", "copy", "paste", "duplicate", "delete", "repeat", "turnLeft", "turnRight", "lock", "hide",
                   "zoomSelection", "zoomAll"], name => root.studio.actions.find(name))
    }

    EmptyNote {
        visible: root.studio.document.empty && root.studio.stage.editing && root.studio.tools.currentId === "select"
        iconName: "bounding-box"
        text: qsTr("Start with a room: press R, and drag a rectangle. Then add an exit and some people, and press play.")
    }

    Card {
        x: root.width - width - Theme.margin
        y: Theme.margin
        width: buttons.width + 8
        height: buttons.height + 8

        Row {
            id: buttons

            x: 4
            y: 4

            IconButton {
                objectName: "overlays"
                text: qsTr("Overlays")
                iconName: "eye"
                onClicked: overlays.popup(buttons, buttons.width - overlays.width, buttons.height + 8)

                PopupMenu {
                    id: overlays

                    commands: root.studio.actions.onBar("overlays")
                }
            }

            ActionButton {
                command: root.studio.actions.find("snap")
            }

            ActionButton {
                command: root.studio.actions.find("zoomAll")
            }
        }
    }
}
