pragma ComponentBehavior: Bound
import QtQuick
import Andana

// The kinds of paint, which are also the legend of the painted areas, and the settings of the chosen one.
Row {
    id: root

    required property Paint model

    spacing: 4

    Row {
        Repeater {
            model: root.model.kinds

            PushButton {
                id: kind

                required property var modelData

                objectName: modelData.value + "Paint"
                implicitHeight: Theme.controlHeight
                leftPadding: 22
                flat: true
                text: modelData.label
                tip: modelData.help
                checked: root.model.kind === modelData.value
                onClicked: root.model.kind = modelData.value

                Icon {
                    x: 7
                    height: kind.height
                    name: kind.modelData.value === "erase" ? "eraser-fill" : "square-fill"
                    size: 11
                    color: kind.modelData.colour
                }
            }
        }
    }

    NumberBox {
        visible: root.model.kind === "prefer" || root.model.kind === "avoid"
        label: qsTr("Cost")
        prefix: label
        tip: qsTr("How many metres of plain floor one metre of it is worth.")
        unit: "×"
        from: root.model.kind === "prefer" ? 0.1 : 1
        to: root.model.kind === "prefer" ? 1 : 1000
        value: root.model.kind === "prefer" ? root.model.preferCost : root.model.avoidCost
        onChanged: number => root.model.kind === "prefer" ? root.model.preferCost = number : root.model.avoidCost = number
    }

    DropDown {
        visible: root.model.kind === "restricted"
        label: qsTr("Who may enter")
        choices: root.model.entrants
        value: root.model.entrant
        onChosen: choice => root.model.entrant = choice
    }

    NumberBox {
        visible: root.model.brushing
        label: qsTr("Size")
        prefix: label
        tip: qsTr("The width of the brush.")
        unit: qsTr("m")
        from: 0.3
        to: 50
        value: root.model.size
        onChanged: number => root.model.size = number
    }
}
