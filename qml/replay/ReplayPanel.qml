import QtQuick
import QtQuick.Layouts
import Andana
import Andana.Replay

Item {
    id: root

    required property Review model
    readonly property Replay replay: model.replay
    // While the main views show the replay, a plan of its own is worth the room only in a tall panel.
    readonly property bool ownPlan: !replay.onStage || height > 380

    ColumnLayout {
        anchors.fill: parent
        anchors.leftMargin: 8
        anchors.rightMargin: 8
        anchors.bottomMargin: 4
        visible: root.replay.open
        spacing: 2

        Transport {
            replay: root.replay
        }
        TextLabel {
            Layout.fillWidth: true
            visible: text !== ""
            text: root.replay.faults
            color: Theme.warning
            wrapMode: Text.Wrap
            maximumLineCount: 2
        }
        RowLayout {
            spacing: 8

            ReplayCanvas {
                objectName: "replayPlan"
                Layout.fillWidth: true
                Layout.fillHeight: true
                visible: root.ownPlan
                review: root.model
                Accessible.role: Accessible.Canvas
                Accessible.name: qsTr("Plan of the replay")
            }
            GridLayout {
                id: side

                readonly property bool stacked: root.height > 380

                Layout.fillWidth: !root.ownPlan
                Layout.preferredWidth: stacked ? 290 : 500
                columns: stacked ? 1 : 2

                ReplayOptions {
                    Layout.fillHeight: !side.stacked
                    implicitWidth: 290
                    implicitHeight: contentHeight
                    replay: root.replay
                }
                MarkList {
                    replay: root.replay
                }
            }
        }
    }

    EmptyNote {
        visible: !root.replay.open
        iconName: "film"
        text: qsTr("Play the scenario and stop it, and the run appears here. Or open a recording, or another program's trajectories.")

        PushButton {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTr("Open…")
            onClicked: root.replay.studio.actions.find("openRun").trigger()
        }
    }
}
