pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Templates as T
import Andana
import Andana.Replay

// Charts side by side, or in rows where there is the height.
GridView {
    id: root

    required property ChartList charts
    readonly property bool inRows: height > 440

    clip: true
    flow: inRows ? GridView.FlowLeftToRight : GridView.FlowTopToBottom
    cellWidth: Math.floor(width / Math.max(1, Math.floor(width / (inRows ? 430 : 320))))
    cellHeight: inRows ? 280 : Math.max(height - 10, 1)
    boundsBehavior: Flickable.StopAtBounds
    activeFocusOnTab: true
    model: charts.titles
    T.ScrollBar.vertical: ScrollThumb {}
    T.ScrollBar.horizontal: ScrollThumb {}
    Accessible.role: Accessible.List
    Accessible.name: qsTr("Charts")

    delegate: ChartView {
        id: chart

        required property int index
        required property string modelData

        width: root.cellWidth
        height: root.cellHeight
        charts: root.charts
        number: index
        Accessible.role: Accessible.Chart
        Accessible.name: modelData

        IconButton {
            x: chart.width - width - 8
            y: 2
            text: qsTr("Export this chart")
            iconName: "download"
            onClicked: root.charts.save(chart.index)
        }
    }
}
