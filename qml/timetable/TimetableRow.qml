pragma ComponentBehavior: Bound

import Andana
import QtQuick

Rectangle {
    id: root

    required property TimetableSheet sheet
    required property int index
    required property var cells
    required property bool clashes
    required property real columnWidth

    height: Theme.controlHeight + 2
    color: clashes ? Qt.alpha(Theme.danger, 0.25) : index === sheet.row ? Theme.accentSoft : "transparent"
    Accessible.role: Accessible.Row
    Accessible.name: clashes ? qsTr("Row %1, which clashes with another").arg(index + 1) : qsTr("Row %1").arg(index + 1)

    TextLabel {
        width: 26
        height: parent.height
        text: root.index + 1
        font: root.index === root.sheet.row ? Theme.strong : Theme.small
        color: root.clashes ? Theme.danger : Theme.muted
        horizontalAlignment: Text.AlignRight

        TapHandler {
            onTapped: root.sheet.row = root.index
        }
    }

    Row {
        x: 32
        y: 1

        Repeater {
            model: root.sheet.columns

            FocusScope {
                id: cell

                required property int index
                required property var modelData
                readonly property string content: root.cells[index] || ""

                width: Math.floor(root.columnWidth * modelData.share)
                height: Theme.controlHeight
                onActiveFocusChanged: {
                    if (activeFocus) {
                        root.sheet.row = root.index;
                    }
                }

                TextBox {
                    objectName: visible ? cell.modelData.key + root.index : ""
                    width: parent.width - 2
                    visible: !cell.modelData.picked
                    bound: true
                    content: cell.content
                    label: cell.modelData.label
                    suffix: text === "" ? "" : cell.modelData.unit
                    onCommitted: words => root.sheet.setCell(root.index, cell.index, words)
                    Keys.onPressed: event => {
                        if (event.matches(StandardKey.Paste) && root.sheet.hasBlockToPaste()) {
                            event.accepted = true;
                            root.sheet.paste(root.index, cell.index);
                        }
                    }
                }

                Repeater {
                    model: cell.modelData.picked ? 1 : 0

                    DropDown {
                        objectName: cell.modelData.key + root.index
                        width: cell.width - 2
                        choices: cell.modelData.choices
                        value: cell.content
                        placeholder: cell.content
                        label: cell.modelData.label
                        onChosen: choice => root.sheet.setCell(root.index, cell.index, choice)
                    }
                }
            }
        }
    }
}
