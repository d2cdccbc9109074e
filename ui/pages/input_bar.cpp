#include "ui/pages/input_bar.h"

#include <QFileDialog>
#include <QHBoxLayout>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "ui/lesson/input_file.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"

namespace crclab {
namespace {

QString formatName(InputFormat format) {
    switch (format) {
    case InputFormat::Bits:
        return Tr::tr("Bits");
    case InputFormat::Hex:
        return Tr::tr("Hex");
    case InputFormat::Text:
        return Tr::tr("Text");
    }
    return {};
}

/// Each value is shown in a spelling other than the one it was typed in.
Reading readingOf(const BitsReading& read, InputFormat format) {
    const Bits& bits = read.bits;
    if (format == InputFormat::Text) {
        return {bits, Spelling::Hex, listOfFacts({countOfBits(bits.size()), QStringLiteral("UTF-8")})};
    }
    return {bits, read.spelling == Spelling::Digits ? Spelling::Polynomial : Spelling::Digits,
            countOfBits(bits.size())};
}

Reading readingOf(const GeneratorReading& read) {
    const bool brief = read.spelling != Spelling::Hex && read.generator.degree() <= 16;
    const QString checkBits = Tr::tr("%n check bit(s)", nullptr, howMany(read.generator.degree()));
    return {read.generator.bits(),
            read.spelling == Spelling::Polynomial ? Spelling::Digits : Spelling::Polynomial,
            listOfFacts({factsAbout(read), brief ? checkBits : QString()}), true};
}

}  // namespace

InputBar::InputBar(Lesson& lesson, Side side)
    : lesson_(lesson),
      side_(side),
      data_(new InputField("message", "message")),
      generator_(new InputField("generator", "generator")) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(22);
    row->addWidget(data_, 41);
    row->addWidget(generator_, 56);

    connect(data_->edit(), &MarkedEdit::valueEdited, this,
            [this](const QString& text) { setTyped({text, typed().format}, true); });
    connect(generator_->edit(), &MarkedEdit::valueEdited, this,
            [this](const QString& text) { setGenerator(text, true); });
    fillFormatMenu();
    connect(generator_->button()->menu(), &QMenu::aboutToShow, this, &InputBar::fillGeneratorMenu);
}

void InputBar::addAlternative(QWidget* widget) {
    alternative_ = widget;
    static_cast<QHBoxLayout*>(layout())->insertWidget(0, widget, 64);
}

void InputBar::showAlternative(bool shown) {
    data_->setVisible(!shown);
    alternative_->setVisible(shown);
}

void InputBar::refresh(const std::optional<Failure>& objection) {
    const Field<BitsReading>& field = showsWord() ? lesson_.word() : lesson_.message();
    data_->setLabel(showsWord() ? Tr::tr("Received word") : Tr::tr("Message"));
    data_->button()->setText(formatName(typed().format));
    data_->edit()->setValue(typed().text);
    if (field.failure || objection) {
        data_->showFailure(field.failure ? *field.failure : *objection);
    } else {
        data_->showReading(readingOf(field.value, typed().format));
    }

    const Field<GeneratorReading>& generator = lesson_.generator();
    const bool ambiguous = generator.failure && generator.failure->fault == Fault::AmbiguousHex;
    generator_->setLabel(Tr::tr("Generator"));
    generator_->button()->setText(ambiguous ? Tr::tr("Choose a reading") : Tr::tr("Common generators"));
    generator_->edit()->setValue(lesson_.scene().generator);
    generator_->edit()->setTerms(generator.failure ? std::vector<TermSpan>() : generator.value.terms);
    if (generator.failure) {
        generator_->showFailure(*generator.failure);
    } else {
        generator_->showReading(readingOf(generator.value));
    }
}

void InputBar::focusData() {
    data_->edit()->setFocus();
    data_->edit()->selectAll();
}

void InputBar::setTyped(const TypedBits& typed, bool byKeyboard) {
    Scene scene = lesson_.scene();
    (showsWord() ? *scene.word : scene.message) = typed;
    const Edit field = showsWord() ? Edit::Word : Edit::Message;
    lesson_.edit(std::move(scene), byKeyboard ? field : Edit::Input);
}

void InputBar::setGenerator(const QString& text, bool byKeyboard) {
    Scene scene = lesson_.scene();
    scene.generator = text;
    lesson_.edit(std::move(scene), byKeyboard ? Edit::Generator : Edit::Input);
}

void InputBar::loadFile(bool asBytes) {
    const QString path = QFileDialog::getOpenFileName(this);
    if (path.isEmpty()) {
        return;
    }
    if (asBytes) {
        if (const auto bytes = readBinaryFile(path, maxMessageBits / 8)) {
            setTyped({QString::fromLatin1(bytes->toHex(' ').toUpper()), InputFormat::Hex}, false);
        } else {
            showError(this, bytes.failure().message);
        }
    } else if (const auto text = readTextFile(path, maxTypedBytes)) {
        setTyped({*text, typed().format}, false);
    } else {
        showError(this, text.failure().message);
    }
}

void InputBar::fillFormatMenu() {
    QMenu* menu = data_->button()->menu();
    for (const auto& [name, format] :
         {std::pair("bits", InputFormat::Bits), std::pair("hex", InputFormat::Hex),
          std::pair("text", InputFormat::Text)}) {
        addSwitch(
            menu, name, [chosen = format] { return formatName(chosen); },
            [this, chosen = format] { return typed().format == chosen; },
            [this, chosen = format] { setTyped({typed().text, chosen}, false); });
    }
    menu->addSeparator();
    addCommand(
        menu, "loadTyped", [] { return Tr::tr("Read from a text file…"); }, [this] { loadFile(false); });
    addCommand(
        menu, "loadBytes", [] { return Tr::tr("Use the bytes of a file…"); }, [this] { loadFile(true); });
}

void InputBar::fillGeneratorMenu() {
    QMenu* menu = generator_->button()->menu();
    menu->clear();
    const auto offer = [&](const QString& name, const Generator& generator) {
        const QString text = qString(writePolynomial(generator.bits(), PowerStyle::Caret));
        menu->addAction(name + u'\t' + polynomialText(generator.bits(), 7), this,
                        [this, text] { setGenerator(text, false); });
    };
    for (const GeneratorReading& reading : hexReadings(lesson_.scene().generator.toStdString())) {
        offer(factsAbout(reading), reading.generator);
    }
    if (const auto& failure = lesson_.generator().failure; failure && failure->fault == Fault::AmbiguousHex) {
        return;
    }
    menu->addSeparator();
    menu->addAction(Tr::tr("The polynomial alone, for plain division:"))->setEnabled(false);
    for (const KnownGenerator& known : knownGenerators()) {
        offer(qString(known.name), known.generator());
    }
}

}  // namespace crclab
