#include "ui/features/inspect/page/recover_pane.h"

#include <QStringTokenizer>
#include <QTextBlock>

#include "core/inspect/recover/read_frames.h"
#include "core/notation/read_model.h"
#include "core/standard/routine.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/figures/table/notes_figure.h"
#include "ui/model/files/input_file.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/reading_text.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/panel_splitter.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr Edit typingFrames{QT_TRANSLATE_NOOP("Undo", "Change the frames"), Effect::Detail, true};
constexpr Edit loadingFrames{typingFrames.name, Effect::Detail};
constexpr Edit choosingWidth{QT_TRANSLATE_NOOP("Undo", "Choose the width"), Effect::Detail};
constexpr Edit usingModel{QT_TRANSLATE_NOOP("Undo", "Use the model that was found"), Effect::Inputs};

/// Qt shapes every line in sight from end to end, which is slow for a screen of very long ones.
QPlainTextEdit::LineWrapMode wrapModeFor(const QString& frames) {
    constexpr qsizetype maxUnwrappedLength = 1000;
    for (const QStringView line : QStringView(frames).tokenize(u'\n')) {
        if (line.size() > maxUnwrappedLength) {
            return QPlainTextEdit::WidgetWidth;
        }
    }
    return QPlainTextEdit::NoWrap;
}

/// Whether a frame is just what Send shows: the data, and then the CRC's bytes in the model's order.
bool hasUsualLayout(const FoundCrc& crc) {
    const FrameLayout& shape = crc.finding.shape;
    return crc.finding.framing == Framing{} && shape.skip == 0 &&
           (shape.checkBytes() == 1 || shape.isLittleEndian == crc.model.reflectOut);
}

}  // namespace

RecoverPane::RecoverPane(Lesson& lesson)
    : lesson_(lesson),
      frames_(named<QPlainTextEdit>("frames")),
      status_(makeParagraph("muted", "framesStatus")),
      width_(named<QComboBox>("checkWidth")),
      example_(makeChip("exampleFrames")),
      verdict_(new VerdictBox(VerdictBox::Form::Tall)),
      findings_(named<QComboBox>("findings")),
      use_(makeChip("useFoundModel")),
      steps_(
          new Panel(new FigureView("recoverySteps"), [] { return InspectTr::tr("How it was found"); }, {})) {
    constexpr double framesShare = 0.36;
    QWidget* framesCard = makeFramesCard();
    setLayout(makeColumn({makeSideBySide("recoverColumns", framesCard, makeResultColumn(), framesShare)}));

    connect(frames_, &QPlainTextEdit::textChanged, this, [this] {
        shownFrames_ = frames_->toPlainText();
        frames_->setLineWrapMode(wrapModeFor(shownFrames_));
        lesson_.edit(&InspectSetup::frames, shownFrames_, typingFrames);
    });
    connect(width_, &QComboBox::activated, this, [this](int bits) {
        lesson_.edit(&InspectSetup::width,
                     bits == 0 ? std::nullopt : std::optional(static_cast<std::size_t>(bits)), choosingWidth);
    });
    connect(example_, &QToolButton::clicked, this,
            [this] { lesson_.edit(&InspectSetup::frames, exampleFrames(), loadingFrames); });
    connect(findings_, &QComboBox::activated, this, &RecoverPane::showFinding);
    connect(use_, &QToolButton::clicked, this, &RecoverPane::useModel);
    connect(steps_->maximizeButton(), &QAbstractButton::toggled, this, [this, framesCard](bool enlarged) {
        framesCard->setHidden(enlarged);
        verdict_->setHidden(enlarged);
    });
    connect(&job_, &JobSignals::finished, this, [this] {
        outcome_ = job_.result();
        findings_->clear();
        showOutcome();
        steps_->view()->resetScroll();
    });
}

QWidget* RecoverPane::makeFramesCard() {
    frames_->setLineWrapMode(QPlainTextEdit::NoWrap);
    frames_->setTabChangesFocus(true);
    frames_->setFrameShape(QFrame::NoFrame);
    QLabel* title = makeLabel("title");
    QLabel* widthLabel = makeLabel("muted");
    widthLabel->setBuddy(width_);
    for (std::size_t bits = 0; bits <= maxRoutineBits; ++bits) {
        width_->addItem(QString::number(bits));
    }
    whenTranslated(title, [this, title, widthLabel] {
        //: Title: data frames of a protocol
        title->setText(InspectTr::tr("Frames"));
        frames_->setAccessibleName(title->text());
        widthLabel->setText(InspectTr::tr("Check bits"));
        width_->setAccessibleName(widthLabel->text());
        //: Choice for the number of check bits
        width_->setItemText(0, InspectTr::tr("unknown"));
        example_->setText(InspectTr::tr("Try an example"));
        use_->setText(InspectTr::tr("Use this model, and see its code"));
        findings_->setAccessibleName(InspectTr::tr("Explanations that fit"));
    });
    whenScaled(frames_,
               [this] { frames_->setFont(makeFont(Face::Mono, qRound(15 * windowScale(frames_)))); });
    QToolButton* open = makeChip("openFrames", [] { return InspectTr::tr("Open a file…"); });
    connect(open, &QToolButton::clicked, this,
            [this] { askWhichToOpen(this, {}, [this](const QString& path) { openLog(path); }); });
    QBoxLayout* top = makeRow({{title, 1}, widthLabel, width_});
    QBoxLayout* bottom = makeRow({{status_, 1}, {open, 0, Qt::AlignBottom}});
    return cardWith(makeColumn({top, {frames_, 1}, bottom}, {.margins = {12, 6, 8, 6}}));
}

void RecoverPane::openLog(const QString& path) {
    constexpr std::size_t maxBytes = std::size_t{8} << 20;
    if (const auto text = readTextFile(path, maxBytes)) {
        lesson_.edit(&InspectSetup::frames, *text, loadingFrames);
    } else {
        showError(this, text.failure().message);
    }
}

QWidget* RecoverPane::makeResultColumn() {
    constexpr int minStepsHeight = 110;
    findings_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    steps_->setMinimumHeight(minStepsHeight);
    QBoxLayout* row = makeRow({example_, use_, {findings_, 100}, stretchItem(1)});
    return widgetWith(makeColumn({verdict_, row, {steps_, 1000}, stretchItem(1)}));
}

void RecoverPane::refresh() {
    const auto& setup = lesson_.scene().setup<InspectSetup>();
    const bool isReplaced = shownFrames_ != setup.frames;
    if (isReplaced) {
        const QSignalBlocker blocker(frames_);
        shownFrames_ = setup.frames;
        frames_->clear();
        frames_->setLineWrapMode(wrapModeFor(setup.frames));
        frames_->setPlainText(setup.frames);
        outcome_ = std::make_shared<const Outcome>();
    }
    width_->setCurrentIndex(static_cast<int>(setup.width.value_or(0)));
    const Question question{setup.frames, setup.width, lesson_.order(), &activeLanguage()};
    if (std::exchange(asked_, question) != question) {
        job_.cancel();
        delay_.start();
        if (isReplaced || setup.frames.isEmpty()) {  // only typing waits for a pause
            search();
        }
    }
    showOutcome();
}

void RecoverPane::search() {
    delay_.stop();
    job_.start([question = asked_](const JobReporter<SharedOutcome>& reporter) {
        Outcome outcome{recoverTyped(question.frames.toStdString(), question.width,
                                     [&reporter] { return reporter.isCancelled(); })};
        if (outcome.recovered) {
            outcome.texts = describe(*outcome.recovered);
        }
        for (const FindingText& text : outcome.texts) {
            if (!reporter.isCancelled()) {
                outcome.steps.push_back(stepsTo(text, *outcome.recovered, question.order));
            }
        }
        return std::make_shared<const Outcome>(std::move(outcome));
    });
}

void RecoverPane::showOutcome() {
    using Tone = VerdictBox::Tone;
    const Result<Recovered>& recovered = outcome_->recovered;
    const bool hasNoFrames = !recovered && recovered.failure().fault == Fault::NoFrames;
    const bool isEmpty = hasNoFrames && (!isBusy() || shownFrames_.isEmpty());
    setStyleProperty(status_, "role", recovered || isEmpty || isBusy() ? "muted" : "error");
    if (isBusy()) {
        status_->setText(InspectTr::tr("Searching…"));
    } else if (recovered) {
        status_->setText(
            listOfFacts({InspectTr::tr("%n frame(s)", nullptr, pluralCount(recovered->frames.size())),
                         droppedCommentText(recovered->droppedComment)}));
    } else {
        status_->setText(isEmpty ? QString() : describe(recovered.failure(), Medium::Window));
    }

    const std::vector<FindingText>& texts = outcome_->texts;
    const int chosen = std::max(findings_->currentIndex(), 0);
    findings_->clear();
    for (const FindingText& text : texts) {
        findings_->addItem(QStringLiteral("%1. ").arg(findings_->count() + 1) + text.choice);
    }
    findings_->setCurrentIndex(chosen);
    findings_->setVisible(texts.size() > 1);
    example_->setVisible(isEmpty);
    steps_->setVisible(!texts.empty());
    use_->hide();
    markOutliers({});
    if (!texts.empty()) {
        showFinding();
        return;
    }
    steps_->maximizeButton()->setChecked(false);
    if (recovered) {
        verdict_->present(Tone::Neutral, InspectTr::tr("Nothing fits"),
                          whyNothingFits(*recovered, Medium::Window));
    } else if (isEmpty) {
        verdict_->present(
            Tone::Neutral, InspectTr::tr("Which CRC do these frames end in?"),
            InspectTr::tr(
                "Paste frames of a device on the left, one on each line, with the check value last. Six "
                "are usually enough; it helps if some have the same length, and one has another."));
    } else if (hasNoFrames) {
        verdict_->present(Tone::Neutral, InspectTr::tr("Searching…"), {});
    } else {
        verdict_->present(Tone::Neutral, InspectTr::tr("No verdict"),
                          describe(recovered.failure(), Medium::Window));
    }
}

void RecoverPane::showFinding() {
    const auto chosen = static_cast<std::size_t>(findings_->currentIndex());
    const FindingText& text = outcome_->texts[chosen];
    const QString lead = text.crc ? text.summary.first() + u'\n' : QString();
    verdict_->present(text.isStrong ? VerdictBox::Tone::Good : VerdictBox::Tone::Neutral, text.title,
                      lead + paragraphOf(text.summary.mid(text.crc ? 1 : 0)));
    steps_->view()->setMaker(notesFigure(outcome_->steps[chosen]));
    use_->setVisible(text.crc && outcome_->recovered->crcs[*text.crc].appendsZeros);
    use_->setEnabled(!isBusy());
    markOutliers(text.outliers);
}

void RecoverPane::markOutliers(const std::vector<std::size_t>& outliers) {
    QList<QTextEdit::ExtraSelection> marks;
    std::size_t frame = 0;
    for (QTextBlock line = frames_->document()->begin();
         line.isValid() && !outliers.empty() && frame <= outliers.back(); line = line.next()) {
        if (holdsFrame(line.text().toStdString()) && std::ranges::binary_search(outliers, frame++)) {
            QTextEdit::ExtraSelection mark{QTextCursor(line), {}};
            mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            mark.format.setBackground(activeTheme()[Ink::ErrorTint]);
            mark.format.setForeground(activeTheme()[Ink::Error]);
            mark.format.setFontUnderline(true);
            marks.append(mark);
        }
    }
    frames_->setExtraSelections(marks);
}

void RecoverPane::useModel() {
    const FoundCrc& crc =
        outcome_->recovered->crcs[*outcome_->texts[static_cast<std::size_t>(findings_->currentIndex())].crc];
    const Finding& finding = crc.finding;
    const std::size_t first = firstFittingFrame(finding);
    const std::string frame = finding.framing.unwrap(outcome_->recovered->frames[first]);
    const std::string_view covered = finding.shape.dataOf(frame);
    const bool isText = finding.framing.notation == Framing::HexValue && isPrintableAscii(covered);
    //: %1 is a frame's number
    QStringList notice{
        InspectTr::tr(
            "The message is now the data of frame %1. Undo brings back your own message and generator.")
            .arg(first + 1)};
    if (!hasUsualLayout(crc)) {
        notice.append(
            InspectTr::tr("These pages show the data and its CRC in the usual form, but your device’s frames "
                          "are laid out differently."));
    }

    Scene scene = lesson_.scene();
    scene.generator = qString(writeModel(crc.model));
    scene.stages = {};
    scene.message = isText ? TypedBits{qString(covered), InputFormat::Text} : TypedBits::ofBytes(covered);
    scene.setWordAside();
    scene.clearErrors();
    lesson_.edit(std::move(scene), usingModel);
    lesson_.setPage(codePage);
    emit noticeWanted(paragraphOf(notice));
}

}  // namespace crclab
