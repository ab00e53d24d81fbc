pragma ComponentBehavior: Bound
import QtQuick
import Andana

// The tools, and above them the settings of the one in hand.
Card {
    id: root

    required property Studio studio
    readonly property list<MenuAction> commands: studio.actions.onBar("tools")

    width: row.width + 12
    height: row.height + 12
    radius: 10
    Accessible.role: Accessible.ToolBar
    Accessible.name: qsTr("Tools")

    Row {
        id: row

        x: 6
        y: 6
        spacing: 1

        Repeater {
            model: root.commands.length

            Row {
                id: entry

                required property int index

                Item {
                    visible: entry.index > 0 && root.commands[entry.index].group !== root.commands[entry.index - 1].group
                    width: 9
                    height: 32

                    Rule {
                        x: 4
                        y: 6
                        height: 20
                    }
                }

                ActionButton {
                    implicitWidth: 32
                    implicitHeight: 32
                    command: root.commands[entry.index]
                    iconSize: 16
                    primary: checked
                }
            }
        }
    }

    Card {
        x: Math.round((root.width - width) / 2)
        y: -height - Theme.gap
        width: options.width + 12
        height: options.height + 12
        visible: options.status === Loader.Ready

        Loader {
            id: options

            x: 6
            y: 6
        }
    }

    Connections {
        target: root.studio.tools

        function onCurrentChanged(): void {
            options.setSource(root.studio.tools.options, {model: root.studio.tools.optionsModel});
        }
    }
}
