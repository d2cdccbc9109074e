#include "ui/features/send/page/result_card.h"

#include <QRegularExpression>

#include "ui/features/send/model/send_tr.h"
#include "ui/render/drawing/drawing.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr double minValueFontSize = 15;
constexpr int minWidthForTwoButtons = 440;

/// The width of a value's name and its button, which a narrow window leaves out.
int labelsWidth() {
    return isNarrow() ? 170 : 300;
}

QString colouredHtml(const QString& text, Ink ink) {
    return QStringLiteral("<span style='color: %1'>%2</span>")
        .arg(activeTheme()[ink].name(), text.toHtmlEscaped());
}

/// Replaces each digit with "?" so the card keeps its size. A polynomial becomes a single "?".
QString concealed(QString value) {
    static const QRegularExpression digit(QStringLiteral("(?!^0x)[0-9A-F]"));
    const bool polynomial = value.contains(u'x') && !value.startsWith("0x");
    return polynomial ? QStringLiteral("?") : value.replace(digit, QStringLiteral("?"));
}

}  // namespace

ResultCard::ResultCard()
    : showResult_(makeChip("showResult", [] { return SendTr::tr("Show the result"); })),
      replay_(makeChip("stepThrough", [] { return SendTr::tr("Play the steps"); })),
      grid_(new QGridLayout) {
    setObjectName("result");
    setProperty("role", "card");
    QLabel* title = makeLabel("title");
    setLayout(makeColumn({makeRow({{title, 1}, replay_, showResult_}), grid_, stretchItem()},
                         {.margins = {13, 5, 8, 5}, .spacing = 2}));

    grid_->setHorizontalSpacing(14);
    grid_->setVerticalSpacing(2);
    grid_->setColumnStretch(1, 1);
    for (std::size_t line = 0; line < maxLines; ++line) {
        Row& row = rows_[line];
        row = {makeLabel("muted"), named<QLabel>("resultValue"), makeChip("copyLine")};
        row.value->setTextFormat(Qt::RichText);
        row.value->setWordWrap(true);
        row.value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        row.value->setContextMenuPolicy(Qt::NoContextMenu);
        row.value->setCursor(Qt::IBeamCursor);
        row.value->setMinimumWidth(1);
        connect(row.copy, &QToolButton::clicked, this, [this, line] { emit copyWanted(line); });
    }
    placeRows(false);

    connect(replay_, &QToolButton::clicked, this, &ResultCard::stepsWanted);
    connect(showResult_, &QToolButton::clicked, this, &ResultCard::resultWanted);
    whenTranslated(this, [title] { title->setText(SendTr::tr("Result")); });
    hideWhenNarrow(this, {title, showResult_});
    whenScaled(this, [this] { refresh(); });
}

void ResultCard::present(ResultText result, bool readable) {
    result_ = std::move(result);
    readable_ = readable;
    refresh();
}

void ResultCard::setFinished(bool finished) {
    if (std::exchange(finished_, finished) != finished) {
        refresh();
    }
}

std::optional<ResultCard::Selection> ResultCard::selection() const {
    for (std::size_t line = 0; line < result_.lines.size() && finished_; ++line) {
        if (const QLabel* value = rows_[line].value; value->hasFocus() && value->hasSelectedText()) {
            return Selection{line, value->selectedText()};
        }
    }
    return std::nullopt;
}

bool ResultCard::needsStacking() const {
    constexpr double minValueWidth = 180;
    constexpr double minLongValueWidth = 400;
    const double room = width() / activeTextScale() - labelsWidth();
    if (isNarrow()) {
        return room < minValueFontSize * maxValueWidth();
    }
    return room < std::clamp(minValueFontSize * maxValueWidth(), minValueWidth, minLongValueWidth);
}

/// The width of the widest value at a font size of 1.
double ResultCard::maxValueWidth() const {
    double maxWidth = 1;
    for (const ResultLine& line : result_.lines) {
        maxWidth = std::max(maxWidth, widthOf(line.text(), {1, Face::Mono}));
    }
    return maxWidth;
}

void ResultCard::placeRows(bool stacked) {
    stacked_ = stacked;
    int line = 0;
    for (const Row& row : rows_) {
        for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.value, row.copy}) {
            grid_->removeWidget(widget);
        }
        grid_->addWidget(row.name, line, 0, 1, stacked ? 2 : 1);
        grid_->addWidget(row.copy, line, 2, Qt::AlignRight);
        if (stacked) {
            grid_->addWidget(row.value, line + 1, 0, 1, 3);
        } else {
            grid_->addWidget(row.value, line, 1);
        }
        line += 2;
    }
}

/// The largest font size that keeps each value on one line; at the minimum size, a value wraps.
int ResultCard::valueSize() const {
    const double maxFontSize = isNarrow() ? 17 : 21;
    constexpr int margins = 26;
    const double room = width() - (stacked_ ? margins : labelsWidth() * activeTextScale());
    const double size = std::min(maxFontSize * windowScale(this), room / maxValueWidth());
    return static_cast<int>(std::max(size, minValueFontSize * activeTextScale()));
}

void ResultCard::refresh() {
    if (needsStacking() != stacked_) {
        placeRows(!stacked_);
    }
    showResult_->setEnabled(readable_ && !finished_);
    replay_->setEnabled(readable_);
    // The playback controls have it too, so a card beside a long division does without.
    replay_->setVisible(!isNarrow() && width() >= minWidthForTwoButtons * activeTextScale());
    setStyleProperty(replay_, "main", finished_ && readable_);
    const QFont font = makeFont(Face::Mono, valueSize());
    for (std::size_t index = 0; index < maxLines; ++index) {
        const Row& row = rows_[index];
        const bool used = index < result_.lines.size();
        row.name->setVisible(used);
        row.value->setVisible(used);
        row.copy->setVisible(used && !isNarrow());
        if (!used) {
            continue;
        }
        const ResultLine& line = result_.lines[index];
        const QString computed = finished_ ? line.computed : concealed(line.computed);
        row.name->setText(line.name);
        row.value->setFont(font);
        const ResultLine inked{{},
                               colouredHtml(line.given, readable_ ? Ink::Message : Ink::Muted),
                               colouredHtml(computed, readable_ && finished_ ? Ink::Remainder : Ink::Muted),
                               line.computedFirst};
        row.value->setText(inked.text());
        row.value->setAccessibleName(ResultLine{{}, line.given, computed, line.computedFirst}.text());
        row.value->setAccessibleDescription(line.name);
        const QString key = QKeySequence(QKeySequence::Copy).toString(QKeySequence::NativeText);
        //: Button; %1 is a keyboard shortcut, such as Ctrl+C
        row.copy->setText(index == result_.defaultLine ? SendTr::tr("Copy (%1)").arg(key)
                                                       : SendTr::tr("Copy"));
        row.copy->setAccessibleDescription(line.name);
        row.copy->setEnabled(readable_);
    }
}

}  // namespace crclab
