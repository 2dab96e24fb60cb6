#include "widgets/theme.h"

#include "widgets/icons.h"

#include <QApplication>
#include <QPalette>

#include <array>

namespace pugmark {
namespace {

constexpr ThemeColors kLightColors{
    .window{0xF3, 0xF4, 0xF6},
    .panel{0xFF, 0xFF, 0xFF},
    .field{0xFF, 0xFF, 0xFF},
    .stage{0x24, 0x27, 0x2C},
    .border{0xD3, 0xD7, 0xDE},
    .text{0x1C, 0x20, 0x26},
    .muted{0x5B, 0x63, 0x6F},
    .disabled{0x9D, 0xA3, 0xAD},
    .accent{0x00, 0x6B, 0xB0},
    .accentHover{0x00, 0x5A, 0x96},
    .highlight{0x00, 0x6B, 0xB0},
    .selection{0xDE, 0xEC, 0xF8},
    .hover{0xEA, 0xEC, 0xF0},
    .warning{0x9A, 0x62, 0x00},
    .danger{0xC2, 0x41, 0x0C},
};

constexpr ThemeColors kDarkColors{
    .window{0x19, 0x1B, 0x1F},
    .panel{0x22, 0x25, 0x2A},
    .field{0x2D, 0x31, 0x37},
    .stage{0x0E, 0x0F, 0x11},
    .border{0x3E, 0x43, 0x4B},
    .text{0xE7, 0xE9, 0xEC},
    .muted{0xA0, 0xA7, 0xB2},
    .disabled{0x6B, 0x72, 0x7C},
    .accent{0x14, 0x74, 0xBE},
    .accentHover{0x22, 0x84, 0xD0},
    .highlight{0x56, 0xB4, 0xE9},
    .selection{0x23, 0x3D, 0x54},
    .hover{0x36, 0x3B, 0x42},
    .warning{0xF0, 0xB4, 0x3C},
    .danger{0xF5, 0x85, 0x52},
};

const ThemeColors* currentColors = &kLightColors;

// A widget picks its variant with setRole(). @name stands for a member of ThemeColors.
constexpr auto kStyleSheet = R"(
QToolTip { background: @panel; color: @text; border: 1px solid @border; padding: 4px; }
QMenuBar { background: @panel; border-bottom: 1px solid @border; padding: 1px 4px; }
QMenuBar::item { background: transparent; padding: 4px 8px; border-radius: 4px; }
QMenuBar::item:selected { background: @hover; }
QMenu { background: @panel; border: 1px solid @border; padding: 4px; }
QMenu::item { padding: 4px 20px 4px 10px; border-radius: 4px; }
QMenu::item:selected { background: @selection; color: @text; }
QMenu::item:disabled { color: @disabled; }
QMenu::indicator { left: 5px; }
QMenu::separator { background: @border; height: 1px; margin: 4px 6px; }
QSplitter::handle { background: @border; }
*[role=panel] { background: @panel; }
*[role=card] { background: @panel; border: 1px solid @border; border-radius: 8px; }
*[role=inset] { background: @window; border-radius: 6px; }
*[role=question] { background: @panel; border: 2px solid @highlight; border-radius: 8px; }
*[role=rule] { background: @border; }
QLabel[role=muted], QLabel[role=heading] { color: @muted; }
QLabel[role=problem] { color: @danger; }
QLabel[role=key] { background: @hover; border-radius: 4px; padding: 1px 4px; }
QLabel:disabled { color: @disabled; }
QPushButton { background: @field; border: 1px solid @border; border-radius: 5px; padding: 5px 12px; outline: 0; }
QPushButton:hover, QPushButton:checked { background: @hover; }
QPushButton:focus { border-color: @highlight; background: @selection; }
QPushButton:disabled { color: @disabled; }
QPushButton[role=primary] { background: @accent; border-color: @accent; color: white; font-weight: bold; }
QPushButton[role=primary]:hover { background: @accentHover; }
QPushButton[role=primary]:focus { border-color: @text; background: @accentHover; }
QPushButton[role=primary]:disabled { background: @hover; border-color: @hover; color: @muted; }
QPushButton[role=choice] { padding: 3px 4px; }
QPushButton[role=choice]:checked { background: @selection; border-color: @highlight; }
QPushButton[role=choice]:focus { border-color: @text; }
QToolButton { background: transparent; border: 1px solid transparent; border-radius: 5px; padding: 3px; }
QToolButton:hover { background: @hover; }
QToolButton:focus { border-color: @highlight; }
QComboBox, QAbstractSpinBox, QLineEdit { background: @field; border: 1px solid @border; border-radius: 5px;
                                         padding: 3px 6px; min-height: 18px; }
QComboBox:focus, QAbstractSpinBox:focus, QLineEdit:focus { border-color: @highlight; }
QComboBox:disabled, QAbstractSpinBox:disabled { color: @disabled; }
QComboBox { combobox-popup: 0; }
QComboBox::drop-down { border: 0; width: 20px; }
QComboBox QAbstractItemView { background: @panel; border: 1px solid @border; outline: 0;
                              selection-background-color: @accent; selection-color: white; }
QComboBox QAbstractItemView::item { padding: 3px 4px; }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: 0; width: 20px; }
QAbstractSpinBox::up-arrow { image: url(:/icons/field-up.svg); width: 10px; height: 10px; }
QAbstractSpinBox::down-arrow, QComboBox::down-arrow { image: url(:/icons/field-down.svg); width: 10px; height: 10px; }
QCheckBox { spacing: 6px; outline: 0; }
QCheckBox:focus { color: @highlight; }
QCheckBox::indicator { width: 13px; height: 13px; background: @field; border: 1px solid @disabled; border-radius: 3px; }
QCheckBox::indicator:checked { background: @accent; border-color: @accent; image: url(:/icons/field-check.svg); }
QCheckBox::indicator:checked:disabled { background: @disabled; border-color: @disabled; }
QCheckBox::indicator:focus { border-color: @text; }
QSlider { min-height: 20px; }
QSlider::groove { height: 4px; background: @border; border-radius: 2px; }
QSlider::handle { width: 12px; margin: -5px 0; background: @highlight; border: 1px solid @highlight;
                  border-radius: 7px; }
QSlider::handle:focus { border-color: @text; }
QProgressBar { background: @border; border: 0; border-radius: 1px; min-height: 5px; max-height: 5px; }
QProgressBar::chunk { background: @highlight; border-radius: 1px; }
QListWidget { background: transparent; border: 0; outline: 0; }
QTableView { background: @panel; border: 0; outline: 0; gridline-color: @hover;
             selection-background-color: @selection; selection-color: @text; }
QHeaderView { background: @panel; }
QHeaderView::section { background: @panel; color: @muted; border: 0; border-bottom: 1px solid @border;
                       padding: 3px 4px; }
QScrollArea { background: transparent; border: 0; }
QScrollBar:vertical { background: transparent; width: 10px; }
QScrollBar::handle:vertical { background: @disabled; border-radius: 3px; margin: 2px; min-height: 28px; }
QScrollBar::add-line:vertical, QScrollBar::sub-line:vertical { height: 0; }
QScrollBar:horizontal { background: transparent; height: 10px; }
QScrollBar::handle:horizontal { background: @disabled; border-radius: 3px; margin: 2px; min-width: 28px; }
QScrollBar::add-line:horizontal, QScrollBar::sub-line:horizontal { width: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
)";

QString styleSheetOf(const ThemeColors& colors) {
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@window", colors.window},       {"@panel", colors.panel},
        {"@field", colors.field},         {"@border", colors.border},
        {"@text", colors.text},           {"@muted", colors.muted},
        {"@disabled", colors.disabled},   {"@accentHover", colors.accentHover},
        {"@accent", colors.accent},       {"@highlight", colors.highlight},
        {"@selection", colors.selection}, {"@hover", colors.hover},
        {"@danger", colors.danger}};
    QString sheet = kStyleSheet;
    for (const auto& [name, color] : names) {
        sheet.replace(name, color.name());
    }
    return sheet;
}

QPalette paletteOf(const ThemeColors& colors) {
    QPalette palette(colors.field, colors.window);
    palette.setColor(QPalette::Base, colors.panel);
    palette.setColor(QPalette::AlternateBase, colors.window);
    palette.setColor(QPalette::Highlight, colors.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colors.muted);
    palette.setColor(QPalette::Link, colors.highlight);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.disabled);
    }
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    desktopTheme(); // While the palette is still the desktop's.
    registerIcons();
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
    }
    currentColors = theme == Theme::Dark ? &kDarkColors : &kLightColors;
    QApplication::setPalette(paletteOf(*currentColors));
    qApp->setStyleSheet(styleSheetOf(*currentColors));
}

Theme desktopTheme() {
    static const bool dark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    return dark ? Theme::Dark : Theme::Light;
}

const ThemeColors& themeColors() {
    return *currentColors;
}

QColor animalColor(int individual) {
    static constexpr std::array<QRgb, 7> colors{0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442, 0x0072B2, 0xD55E00, 0xCC79A7};
    return QColor::fromRgb(colors.at(individual % colors.size()));
}

QColor withAlpha(QColor color, float alpha) {
    color.setAlphaF(alpha);
    return color;
}

} // namespace pugmark
