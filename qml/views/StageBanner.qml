import QtQuick
import QtQuick.Layouts
import Andana

// Says what the views show while it is not the document as it stands, and leads back.
Card {
    id: root

    required property Studio studio
    readonly property bool borrowed: studio.stage.title !== ""

    width: row.width + 20
    height: row.height + 12
    visible: borrowed || studio.playback.active

    RowLayout {
        id: row

        x: 14
        y: 6
        spacing: 8

        TextLabel {
            Layout.maximumWidth: 360
            text: root.borrowed ? root.studio.stage.title
                : root.studio.playback.outdated ? qsTr("Some changes take effect only in a new run.")
                : root.studio.playback.preparing ? qsTr("Preparing…")
                : root.studio.playback.playing ? qsTr("Playing") : qsTr("Paused")
        }

        PushButton {
            visible: root.studio.playback.outdated
            text: qsTr("Restart")
            iconName: "arrow-repeat"
            onClicked: root.studio.playback.restart()
        }

        PushButton {
            objectName: "backToPlan"
            text: qsTr("Back to the plan")
            iconName: "pencil"
            onClicked: root.studio.actions.find("stop").trigger()
        }
    }
}
