pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Templates as T
import Andana

// Offers `choices`, each with a "value" and a "label". It never changes `value` itself: do that in `chosen`.
T.ComboBox {
    id: root

    property var choices: []
    property var value
    property string label
    property string placeholder
    property string tip: label
    readonly property int valueIndex: choices.findIndex(choice => choice.value === root.value)

    signal chosen(var choice)

    implicitWidth: 120
    implicitHeight: Theme.controlHeight
    leftPadding: 7
    rightPadding: 22
    model: choices
    textRole: "label"
    displayText: valueIndex >= 0 ? choices[valueIndex].label : placeholder
    hoverEnabled: true
    Accessible.name: label

    onValueIndexChanged: currentIndex = valueIndex
    onModelChanged: currentIndex = valueIndex
    Component.onCompleted: currentIndex = valueIndex
    onActivated: index => {
        root.chosen(root.choices[index].value);
        root.currentIndex = root.valueIndex;
    }

    contentItem: TextLabel {
        text: root.displayText
        muted: root.valueIndex < 0
        Accessible.ignored: true
    }

    indicator: Icon {
        x: root.width - 17
        height: root.height
        name: "chevron-down"
        size: 10
        color: Theme.muted
    }

    background: Rectangle {
        radius: Theme.radius
        color: root.hovered ? Theme.hover : root.flat ? "transparent" : Theme.field
        border.color: root.visualFocus ? Theme.accent : color

        Tip {
            text: root.tip
            wanted: root.hovered && !root.down
        }
    }

    delegate: ListRow {
        required property int index
        required property var modelData

        width: root.popup.availableWidth
        text: modelData.label
        selected: index === root.valueIndex
        highlighted: index === root.highlightedIndex
    }

    popup: T.Popup {
        y: root.height + 3
        width: Math.max(root.width, 170)
        height: Math.min(root.count * Theme.controlHeight, 340) + 8
        padding: 4
        margins: 6
        background: Card {}

        contentItem: ScrollList {
            model: root.popup.visible ? root.delegateModel : null
            currentIndex: root.highlightedIndex
            activeFocusOnTab: false
        }
    }
}
