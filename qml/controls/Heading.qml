import QtQuick
import Andana

TextLabel {
    font: Theme.strong
    Accessible.role: Accessible.Heading
}
