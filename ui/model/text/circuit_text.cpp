#include "ui/model/text/circuit_text.h"

#include <QStringList>

#include "core/notation/bit_order.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString netName(const SerialCircuit& circuit, Net net, bool nameFeedback) {
    const Part& part = circuit.netlist[net];
    if (nameFeedback && net == circuit.output) {
        return QStringLiteral("f");
    }
    switch (part.kind) {
    case PartKind::Input:
        return QStringLiteral("in");
    case PartKind::FlipFlop:
        return QStringLiteral("r%1").arg(part.power);
    case PartKind::Xor:
        return netName(circuit, part.inputs[0], false) + " xor " + netName(circuit, part.inputs[1], true);
    default:
        return QStringLiteral("0");
    }
}

}  // namespace

void writeDiagram(const SerialCircuit& circuit, const LineSink& sink, BitOrder order, bool mirrored) {
    const bool multiplier = circuit.form == SerialForm::Multiplier;
    InkedLine row{{multiplier ? "<----" : "<--+-"}};
    qsizetype width = row.front().text.size();
    QString rail = multiplier ? "" : "   +";
    QString drops = multiplier ? "" : "   |";
    bool tapped = false;
    const auto tap = [&](qsizetype column, QChar drop) {
        rail = rail.leftJustified(column, rail.isEmpty() ? u' ' : u'-') + u'+';
        drops = drops.leftJustified(column) + drop;
        tapped = true;
    };
    const auto put = [&](const QString& text, Ink ink) {
        row.push_back({text, ink});
        width += text.size();
    };

    for (const Net net : partsInLine(circuit)) {
        if (circuit.netlist[net].kind == PartKind::FlipFlop) {
            put(u'[' + netName(circuit, net, false) + u']', Ink::Remainder);
        } else {
            if (net != circuit.rail) {
                tap(width + 1, u'v');
            }
            put("(+)", Ink::Generator);
        }
        put("<-", Ink::None);
    }

    const Net source = circuit.netlist[circuit.flipFlops.front()].inputs.front();
    if (circuit.netlist[source].kind == PartKind::Zero) {
        put(multiplier ? " 0  " : " 0", Ink::Message);
    }
    if (multiplier || (source == circuit.rail && circuit.form == SerialForm::Premultiplied)) {
        tap(width, u'|');
        put(multiplier ? "+--" : "+", Ink::None);
    }
    if (circuit.form != SerialForm::Premultiplied) {
        put(" in", Ink::Message);
    }

    const LineSink out =
        isLowFirst(order) != mirrored ? mirroredSink(sink, static_cast<std::size_t>(width)) : sink;
    if (tapped) {
        out({{rail}});
        out({{drops}});
    }
    out(row);
    if (circuit.form == SerialForm::Premultiplied) {
        out({{"      ^"}});
        out({{"      in", Ink::Message}});
    }
}

void writeEquations(const SerialCircuit& circuit, const LineSink& sink) {
    const qsizetype width = QString::number(circuit.flipFlops.size() - 1).size() + 2;
    const QString output = circuit.form == SerialForm::Multiplier ? "out" : "f";
    sink({{output.leftJustified(width) + " = " + netName(circuit, circuit.output, false)}});
    for (std::size_t power = circuit.flipFlops.size(); power-- > 0;) {
        const Net source = circuit.netlist[circuit.flipFlops[power]].inputs.front();
        sink({{QStringLiteral("r%1'").arg(power).leftJustified(width) + " = " +
               netName(circuit, source, true)}});
    }
}

QStringList equationsOf(const BlockCode& code, const QString& plus) {
    const std::vector<Bits> constants = code.encoderConstants();
    QStringList equations;
    for (std::size_t power = constants.front().size(); power-- > 0;) {
        QStringList terms;
        for (std::size_t bit = constants.size(); bit-- > 0;) {
            if (constants[bit].hasPower(power)) {
                terms.append(QStringLiteral("D%1").arg(bit + 1));
            }
        }
        if (code.offset.hasPower(power) || terms.isEmpty()) {
            terms.append(code.offset.hasPower(power) ? "1" : "0");
        }
        equations.append(QString(code.product ? "B" : "C") + QString::number(power + 1) + " = " +
                         terms.join(plus));
    }
    return equations;
}

void writeEquations(const BlockCode& code, const LineSink& sink) {
    for (const QString& equation : equationsOf(code, " xor ")) {
        sink({{equation}});
    }
}

void writeConstants(const BlockCode& code, const LineSink& sink, BitOrder order) {
    const auto width = static_cast<int>(QString::number(code.dataBits).size());
    std::size_t number = 0;
    for (const Bits& constant : code.constants()) {
        sink({{QStringLiteral("R%1 = ").arg(++number, -width)},
              {digitsText(constant, order), Ink::Generator},
              {"  0x" + qString(constant.hex()), Ink::Muted}});
    }
}

}  // namespace crclab
