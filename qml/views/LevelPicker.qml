import QtQuick
import Andana

Card {
    id: root

    required property Studio studio

    width: row.width + 8
    height: row.height + 8

    Row {
        id: row

        x: 4
        y: 4

        Icon {
            width: 22
            height: row.height
            name: "layers"
            size: 14
            color: Theme.muted
        }

        DropDown {
            objectName: "level"
            implicitWidth: Math.min(170, implicitContentWidth + 30)
            flat: true
            label: qsTr("Level")
            focusPolicy: Qt.TabFocus
            choices: root.studio.stage.levels
            value: root.studio.stage.level
            onChosen: choice => root.studio.stage.level = choice
        }

        IconButton {
            objectName: "levelMenu"
            visible: root.studio.stage.editing
            text: qsTr("Add or delete a level")
            iconName: "plus-lg"
            onClicked: menu.popup(root, 0, root.height + 4)

            PopupMenu {
                id: menu

                commands: root.studio.actions.onBar("levels")
            }
        }
    }
}
