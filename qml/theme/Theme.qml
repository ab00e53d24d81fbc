pragma Singleton
import QtQuick

// The one place for colours, spacing and type.
QtObject {
    property bool dark: false

    readonly property color panel: dark ? "#202329" : "#ffffff"
    readonly property color backdrop: dark ? "#16181d" : "#eceef1"
    readonly property color raised: dark ? "#2a2e36" : "#ffffff"
    readonly property color field: dark ? "#2e323b" : "#f2f3f5"
    readonly property color hover: dark ? "#383d48" : "#e7e9ed"
    readonly property color line: dark ? "#353a44" : "#dfe2e7"
    readonly property color shadow: dark ? "#30000000" : "#0c1f2a44"
    readonly property color scrim: dark ? "#80000000" : "#401f2a44"

    readonly property color text: dark ? "#e4e7ec" : "#1d222b"
    readonly property color muted: dark ? "#9ba3b1" : "#626b7a"
    readonly property color faint: dark ? "#626b7a" : "#a9b0bb"

    readonly property color accent: dark ? "#5ca2ff" : "#1a6fe8"
    readonly property color accentSoft: dark ? "#263b58" : "#e3edfd"
    readonly property color textOnAccent: dark ? "#0c1627" : "#ffffff"
    readonly property color danger: dark ? "#ff7b6e" : "#d92d20"
    readonly property color warning: dark ? "#f2b632" : "#a86400"
    readonly property color success: dark ? "#2fcb9f" : "#007f5c"

    // The Okabe-Ito palette, which colour-blind users can tell apart.
    readonly property list<color> series: ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"]

    readonly property int gap: 6
    readonly property int margin: 12
    readonly property int radius: 5
    readonly property int controlHeight: 26

    readonly property font body: Qt.font({family: "Inter", pixelSize: 12})
    readonly property font small: Qt.font({family: "Inter", pixelSize: 11})
    readonly property font strong: Qt.font({family: "Inter", pixelSize: 12, weight: Font.DemiBold})
    readonly property font title: Qt.font({family: "Inter", pixelSize: 15, weight: Font.DemiBold})
    readonly property font display: Qt.font({family: "Inter", pixelSize: 26, weight: Font.DemiBold})
}
