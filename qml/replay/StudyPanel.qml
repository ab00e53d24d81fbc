import QtQuick
import QtQuick.Layouts
import Andana
import Andana.Replay

Item {
    id: root

    required property StudyReview model
    property string page: "trials"

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: 6
        visible: root.model.open
        spacing: 4

        RowLayout {
            Layout.fillHeight: false
            spacing: 4

            Segments {
                choices: [{value: "trials", label: qsTr("Trials")}, {value: "charts", label: qsTr("Charts")}]
                value: root.page
                onChosen: choice => root.page = choice
            }
            DropDown {
                objectName: "overlay"
                implicitWidth: 170
                label: qsTr("Paths over the replay, aligned at the alarm")
                choices: root.model.overlays
                value: root.model.overlay
                onChosen: choice => root.model.overlay = choice
            }
            TextLabel {
                Layout.fillWidth: true
                leftPadding: 6
                text: root.model.summary
                muted: true
            }
            IconButton {
                visible: root.model.faults !== ""
                text: qsTr("Faults")
                tip: root.model.faults
                iconName: "exclamation-triangle-fill"
            }
            IconButton {
                text: qsTr("Read the folder again")
                iconName: "arrow-clockwise"
                onClicked: root.model.reload()
            }
            IconButton {
                text: qsTr("Open a study's folder")
                iconName: "folder2-open"
                onClicked: root.model.chooseFolder()
            }
            IconButton {
                text: qsTr("Export the table")
                iconName: "filetype-csv"
                onClicked: root.model.exportTable()
            }
            PushButton {
                text: qsTr("Report…")
                iconName: "file-earmark-richtext"
                onClicked: root.model.exportReport()
            }
        }
        TrialTable {
            Layout.fillWidth: true
            Layout.fillHeight: true
            visible: root.page === "trials"
            study: root.model
        }
        ChartStrip {
            Layout.fillWidth: true
            Layout.fillHeight: true
            visible: root.page === "charts"
            charts: root.model.charts
        }
    }

    EmptyNote {
        visible: !root.model.open
        iconName: "table"
        text: qsTr("Open the folder of a study's trials to see what each participant did, and what the study found.")

        PushButton {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTr("Open…")
            onClicked: root.model.chooseFolder()
        }
    }
}
