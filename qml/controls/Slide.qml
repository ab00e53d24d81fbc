import QtQuick
import QtQuick.Templates as T
import Andana

T.Slider {
    id: root

    property string label

    implicitWidth: 120
    implicitHeight: Theme.controlHeight
    hoverEnabled: true
    Accessible.name: label

    background: Rectangle {
        y: (root.height - height) / 2
        height: 4
        radius: 2
        color: Theme.line

        Rectangle {
            width: root.visualPosition * parent.width
            height: parent.height
            radius: 2
            color: enabled ? Theme.accent : Theme.faint
        }
    }

    handle: Rectangle {
        x: root.visualPosition * (root.width - width)
        y: (root.height - height) / 2
        width: 14
        height: 14
        radius: 7
        color: Theme.raised
        border.color: enabled ? Theme.accent : Theme.faint
        border.width: root.visualFocus ? 4 : 2

        Tip {
            text: root.label
            wanted: root.hovered
            pressed: root.pressed
        }
    }
}
