import QtQuick
import Andana

// Tours the saved views on the whole screen, until a key or a click.
Window {
    id: root

    required property Studio studio

    title: studio.files.title
    color: "black"
    width: Screen.width
    height: Screen.height
    visibility: Window.FullScreen
    onClosing: studio.cameras.displaying = false

    StageView {
        anchors.fill: parent
        studio: root.studio
        touring: true
    }

    Card {
        x: root.width - width - 32
        y: 32
        width: clock.width + 36
        height: clock.height + 20
        visible: clock.text !== ""

        TextLabel {
            id: clock

            anchors.centerIn: parent
            text: root.studio.playback.clock
            font: Theme.display
        }
    }

    MouseArea {
        anchors.fill: parent
        focus: true
        cursorShape: Qt.BlankCursor
        onClicked: root.close()
        Keys.onPressed: root.close()
    }
}
