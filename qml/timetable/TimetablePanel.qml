pragma ComponentBehavior: Bound

import Andana
import QtQuick
import QtQuick.Layouts

FocusScope {
    id: root

    required property TimetableSheet model
    readonly property real shares: Array.from(model.columns).reduce((sum, column) => sum + column.share, 0)
    readonly property real columnWidth: (table.width - 40) / shares

    Keys.onShortcutOverride: event => event.accepted = event.matches(StandardKey.Paste) || event.matches(StandardKey.Copy)
                                                       || event.matches(StandardKey.Delete)
    Keys.onDeletePressed: model.removeRow()
    Keys.onPressed: event => {
        if (event.matches(StandardKey.Paste)) {
            root.model.paste(-1, 0);
        } else if (event.matches(StandardKey.Copy)) {
            root.model.copy();
        }
    }

    ColumnLayout {
        id: buttons

        x: 4
        y: 4
        visible: list.count > 0
        spacing: 2

        IconButton {
            objectName: "timetableAdd"
            text: qsTr("Add a row")
            iconName: "plus-lg"
            onClicked: root.model.addRow()
        }

        IconButton {
            objectName: "timetableDelete"
            enabled: root.model.row >= 0
            text: qsTr("Delete the row")
            iconName: "trash3"
            onClicked: root.model.removeRow()
        }

        IconButton {
            objectName: "timetablePaste"
            text: qsTr("Paste from a spreadsheet")
            tip: qsTr("Paste from a spreadsheet. With headings, it takes the place of all rows.")
            iconName: "clipboard-plus"
            onClicked: root.model.paste(-1, 0)
        }

        IconButton {
            text: qsTr("Copy the table")
            iconName: "clipboard-data"
            onClicked: root.model.copy()
        }

        IconButton {
            text: qsTr("Import…")
            iconName: "box-arrow-in-down"
            onClicked: root.model.importFile()
        }
    }

    // Beside each other where there is room, as below the plan, and otherwise one above the other.
    Item {
        id: body

        readonly property bool beside: width > 720

        anchors.fill: parent
        anchors.leftMargin: buttons.width + 6
        visible: list.count > 0

        ColumnLayout {
            id: table

            width: body.beside ? Math.min(640, body.width * 0.6) : body.width
            height: body.beside ? body.height : body.height * 0.6
            spacing: 0

            Row {
                leftPadding: 32

                Repeater {
                    model: root.model.columns

                    TextLabel {
                        id: heading

                        required property var modelData

                        width: Math.floor(root.columnWidth * modelData.share)
                        height: 22
                        leftPadding: 4
                        text: modelData.label
                        font: Theme.small
                        muted: true

                        HoverHandler {
                            id: hover
                        }

                        Tip {
                            text: heading.modelData.help
                            wanted: hover.hovered
                        }
                    }
                }
            }

            ScrollList {
                id: list

                Layout.fillWidth: true
                Layout.fillHeight: true
                label: qsTr("Timetable")
                activeFocusOnTab: false
                keyNavigationEnabled: false
                model: root.model

                delegate: TimetableRow {
                    width: list.width
                    sheet: root.model
                    columnWidth: root.columnWidth
                }
            }
        }

        TimetableChart {
            objectName: "timetableChart"
            x: body.beside ? table.width : 0
            y: body.beside ? 0 : table.height
            width: body.width - x
            height: body.height - y
            sheet: root.model
            Accessible.role: Accessible.Chart
            Accessible.name: qsTr("The timetable over time")
        }
    }

    Connections {
        function onRowChanged(): void {
            if (root.model.row >= 0) {
                // Its neighbours too, since Tab reaches only the rows on show.
                for (const row of [root.model.row - 1, root.model.row + 1, root.model.row]) {
                    list.positionViewAtIndex(row, ListView.Contain);
                }
            }
        }

        target: root.model as QtObject
    }

    Segments {
        anchors.right: parent.right
        anchors.bottom: parent.bottom
        anchors.margins: Theme.gap
        visible: Array.from(root.model.kinds).length > 1
        choices: root.model.kinds
        value: root.model.kind
        onChosen: choice => root.model.kind = choice
    }

    EmptyNote {
        visible: list.count === 0
        iconName: "table"
        text: root.model.advice

        Row {
            anchors.horizontalCenter: parent.horizontalCenter
            spacing: Theme.gap

            PushButton {
                objectName: "timetableStart"
                text: qsTr("Add a row")
                iconName: "plus-lg"
                onClicked: root.model.addRow()
            }

            PushButton {
                text: qsTr("Paste")
                iconName: "clipboard-plus"
                onClicked: root.model.paste(-1, 0)
            }

            PushButton {
                text: qsTr("Import…")
                iconName: "box-arrow-in-down"
                onClicked: root.model.importFile()
            }
        }
    }
}
