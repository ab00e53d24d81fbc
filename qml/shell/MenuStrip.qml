import QtQuick
import QtQuick.Templates as T
import Andana

T.MenuBar {
    id: root

    required property Actions actions

    implicitWidth: contentWidth
    implicitHeight: Theme.controlHeight + 2

    contentItem: Row {
        Repeater {
            model: root.contentModel
        }
    }

    delegate: T.MenuBarItem {
        id: item

        objectName: menu ? menu.objectName : ""
        implicitWidth: implicitContentWidth + 16
        implicitHeight: Theme.controlHeight + 2
        horizontalPadding: 8
        hoverEnabled: true

        contentItem: TextLabel {
            text: item.text.replace("&", "")
            Accessible.ignored: true
        }

        background: Rectangle {
            radius: Theme.radius
            color: item.highlighted ? Theme.hover : "transparent"
        }
    }

    PopupMenu {
        objectName: "fileMenu"
        title: qsTr("&File")
        commands: root.actions.inMenu("file")
    }

    PopupMenu {
        objectName: "editMenu"
        title: qsTr("&Edit")
        commands: root.actions.inMenu("edit")
    }

    PopupMenu {
        objectName: "drawMenu"
        title: qsTr("&Draw")
        commands: root.actions.inMenu("draw")
    }

    PopupMenu {
        objectName: "arrangeMenu"
        title: qsTr("&Arrange")
        commands: root.actions.inMenu("arrange")
    }

    PopupMenu {
        objectName: "viewMenu"
        title: qsTr("&View")
        commands: root.actions.inMenu("view")
    }

    PopupMenu {
        objectName: "runMenu"
        title: qsTr("&Run")
        commands: root.actions.inMenu("run")
    }

    PopupMenu {
        objectName: "studyMenu"
        title: qsTr("&Study")
        commands: root.actions.inMenu("study")
    }

    PopupMenu {
        objectName: "windowMenu"
        title: qsTr("&Window")
        commands: root.actions.inMenu("window")
    }
}
